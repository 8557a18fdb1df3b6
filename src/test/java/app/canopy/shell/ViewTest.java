package app.canopy.shell;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.security.web.context.HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY;

import app.canopy.account.signin.SignIn;
import app.canopy.account.ui.session.BrowserSession;
import app.canopy.security.CurrentAccess;
import app.canopy.testing.Backend;
import app.canopy.testing.Engine;
import app.canopy.testing.Services;
import app.canopy.testing.TestClock;
import app.canopy.ui.widget.Menu;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.github.mvysny.kaributesting.v10.PrettyPrintTreeKt;
import com.github.mvysny.kaributesting.v10.Routes;
import com.github.mvysny.kaributesting.v10.mock.MockedUI;
import com.github.mvysny.kaributesting.v10.spring.MockSpringServlet;
import com.vaadin.flow.component.ClickNotifier;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasAriaLabel;
import com.vaadin.flow.component.HasLabel;
import com.vaadin.flow.component.HasText;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.dom.DomEvent;
import com.vaadin.flow.internal.JacksonUtils;
import com.vaadin.flow.internal.nodefeature.ElementListenerMap;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.spring.security.NavigationAccessControlInitializer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.security.core.context.SecurityContextImpl;

/** A Karibu tab on the whole app: real routes, access control, providers, services and SQLite. */
public abstract class ViewTest {
    private static final Routes ROUTES = routes();

    protected final TestClock clock = new TestClock();
    protected Backend backend;
    protected Services services;

    /** The admin. */
    protected UUID ada;

    @BeforeEach
    final void openTab(@TempDir Path folder) {
        backend = new Backend(Engine.SQLITE.migrated(folder), clock, Map.of("session.remember-for", "3650d"));
        services = backend.services;
        ada = backend.admin;
        var access = new CurrentAccess(services.accounts(), services.flags());
        backend.beans.getBeanFactory().registerSingleton("access", new NavigationAccessControlInitializer(access));
        MockVaadin.setup(MockedUI::new, new MockSpringServlet(ROUTES, backend.beans, MockedUI::new));
    }

    private static Routes routes() {
        Routes routes = new Routes().autoDiscoverViews("app.canopy");
        // Karibu's own error views would throw where the app shows a page.
        routes.getErrorRoutes().removeIf(view -> !view.getName().startsWith("app.canopy."));
        return routes;
    }

    @AfterEach
    final void closeTab() {
        MockVaadin.tearDown();
        backend.close();
    }

    /** Signs in and loads the Inbox, as the login form's redirect does. */
    protected void signIn(UUID user) {
        signIn(user, SignIn.Kind.REMEMBERED);
    }

    protected void signIn(UUID user, SignIn.Kind kind) {
        VaadinSession.getCurrent()
                .getSession()
                .setAttribute(
                        SPRING_SECURITY_CONTEXT_KEY,
                        new SecurityContextImpl(BrowserSession.authenticationOf(backend.signIn(user, kind))));
        UI.getCurrent().getPage().reload();
        go("");
    }

    protected static void go(String address) {
        UI ui = UI.getCurrent();
        ui.getInternals().getRouter().navigate(ui, new Location(address), NavigationTrigger.UI_NAVIGATE);
        settle();
    }

    /** Lets the change feed's news arrive, as the end of a request does. */
    protected static void settle() {
        MockVaadin.clientRoundtrip(false);
    }

    protected static String address() {
        return UI.getCurrent().getActiveViewLocation().getPathWithQueryParameters();
    }

    protected static String heading() {
        return _get(H1.class).getText();
    }

    /** Clicks the one visible button with this text or accessible name. */
    protected static void click(String name) {
        click(UI.getCurrent(), name);
    }

    protected static void click(Component within, String name) {
        List<Component> found = buttons(within, name);
        assertThat(found)
                .as("buttons named \"%s\" in%n%s", name, PrettyPrintTreeKt.toPrettyTree(within))
                .hasSize(1);
        _click((ClickNotifier<?>) found.getFirst());
        settle();
    }

    protected static List<Component> buttons(Component within, String name) {
        return _find(
                within,
                Component.class,
                spec -> spec.withPredicate(found -> (found instanceof Button || found instanceof NativeButton)
                        && (name.equals(((HasText) found).getText())
                                || ((HasAriaLabel) found).getAriaLabel().equals(Optional.of(name)))));
    }

    /** Opens the menu of a button. */
    protected static Menu menuOf(Component button) {
        fire(button, "vaadin-context-menu-before-open", Map.of());
        return _get(
                Menu.class, spec -> spec.withPredicate(menu -> menu.getTarget().equals(button)));
    }

    /** The one visible field with this label or accessible name. */
    protected static <F extends Component> F field(Class<F> type, String name) {
        return _get(type, spec -> spec.withPredicate(found -> isNamed(found, name)));
    }

    protected static boolean has(Class<? extends Component> type, String name) {
        return _find(type).stream().anyMatch(found -> isNamed(found, name));
    }

    private static boolean isNamed(Component field, String name) {
        return (field instanceof HasLabel labelled && name.equals(labelled.getLabel()))
                || (field instanceof HasAriaLabel named && named.getAriaLabel().equals(Optional.of(name)));
    }

    /** Sets the field with this label or accessible name, as a user would. */
    protected static void choose(String name, Object value) {
        choose(field(Component.class, name), value);
    }

    @SuppressWarnings("unchecked")
    protected static void choose(Component field, Object value) {
        _setValue((HasValue<?, Object>) field, value);
        settle();
    }

    /** The texts of the visible components with a CSS class. */
    protected static List<String> texts(String className) {
        return _find(Component.class, spec -> spec.withClasses(className)).stream()
                .map(found -> found.getElement().getTextRecursively())
                .toList();
    }

    protected static List<String> toasts() {
        return texts("toast-text");
    }

    /** Sends what a script in the page would: an event whose {@code detail} is a value or a map. */
    protected static void fire(Component target, String type, Object detail) {
        var data = JacksonUtils.createObjectNode()
                .set("event.detail", JacksonUtils.getMapper().valueToTree(detail));
        target.getElement()
                .getNode()
                .getFeature(ElementListenerMap.class)
                .fireEvent(new DomEvent(target.getElement(), type, data));
        settle();
    }
}
