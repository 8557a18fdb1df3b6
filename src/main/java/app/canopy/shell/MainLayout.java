package app.canopy.shell;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.Account;
import app.canopy.account.ui.Auth;
import app.canopy.account.ui.DarkModeToggle;
import app.canopy.admin.announcement.ui.News;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.flag.ui.FeatureFlags;
import app.canopy.flag.ui.NeedsFlag;
import app.canopy.list.ui.ListsNav;
import app.canopy.list.ui.MyLists;
import app.canopy.task.ui.Reminders;
import app.canopy.task.ui.ViewsNav;
import app.canopy.task.ui.cart.CartBadge;
import app.canopy.task.ui.cart.CartContext;
import app.canopy.task.ui.details.UnsavedTexts;
import app.canopy.task.ui.page.SearchView;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.applayout.AppLayout;
import com.vaadin.flow.component.applayout.DrawerToggle;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.router.ParentLayout;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** The frame of every page for signed-in users. */
@PermitAll
@ParentLayout(AppProviders.class)
public class MainLayout extends AppLayout {

    public MainLayout() {
        Provider.install(this, List.of(MyLists.provider(), CartContext.provider(), UnsavedTexts.provider()));
        Reminders.install(this);
        News.install(this);
        Shortcuts.install(this);
        setPrimarySection(Section.DRAWER);
        NativeButton search =
                Buttons.icon("search", "search.title", () -> UI.getCurrent().navigate(SearchView.class));
        var toggle = Translations.name(new DrawerToggle(), "drawer.toggle");
        toggle.addThemeVariants(ButtonVariant.TERTIARY);
        addToNavbar(styled(
                "app-header",
                new Header(
                        toggle,
                        styled("spacer", new Div()),
                        new CartBadge(),
                        search,
                        new HelpMenu(this),
                        new DarkModeToggle())));
        addToDrawer(styled("drawer", new Aside(new Brand(), new ViewsNav(), new ListsNav(), new AccountNav())));
        Translations.TEXTS.watch(this, texts -> setI18n(new AppLayoutI18n().setDrawer(texts.get("drawer"))));
        checkAccessWhen(
                Auth.USER,
                user -> user.map(Account::role),
                view -> view instanceof AccessDeniedView || view.getClass().isAnnotationPresent(RolesAllowed.class));
        checkAccessWhen(
                FeatureFlags.CONTEXT,
                flags -> flags,
                view -> view instanceof NotFoundView || view.getClass().isAnnotationPresent(NeedsFlag.class));
    }

    /** Vaadin checks access only when navigating, so a change of role or flags navigates to the same place again. */
    private <T> void checkAccessWhen(
            Context<T> context, SerializableFunction<T, Object> part, SerializablePredicate<Component> affected) {
        var first = new AtomicBoolean(true);
        context.select(this, part, changed -> {
            Component view = getContent();
            if (!first.getAndSet(false)
                    && view != null
                    && affected.test(view)
                    && Auth.USER.read(this).isPresent()) {
                getUI().orElseThrow().refreshCurrentRoute(false);
            }
        });
    }
}
