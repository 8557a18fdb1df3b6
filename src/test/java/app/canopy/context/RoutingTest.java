package app.canopy.context;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.context.support.MockTab;
import app.canopy.context.support.Probe;
import app.canopy.context.support.Resource;
import app.canopy.context.support.Way;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.PreserveOnRefresh;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.server.VaadinService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The routes are registered by hand, so that the app's scan for {@code @Route} never finds them. */
class RoutingTest extends MockTab {

    private static final Context<Resource> CONNECTION = Context.required("connection");

    public static class ThemeLayout extends ContextProvider<String> {
        public ThemeLayout() {
            super(THEME, "dark");
        }
    }

    public static class Page extends Div {
        final List<Probe> probes =
                Arrays.stream(Way.values()).map(way -> way.probe(THEME)).toList();

        public Page() {
            probes.forEach(this::add);
        }
    }

    public static class OtherPage extends Page {}

    @PreserveOnRefresh
    public static class PreservedPage extends Page {
        public PreservedPage() {
            Provider.install(this, List.of(Provider.lazy(CONNECTION, in -> new Resource(in.get(LANGUAGE)), LANGUAGE)));
        }
    }

    @BeforeEach
    void registerRoutes() {
        var routes = RouteConfiguration.forSessionScope();
        routes.setRoute("page", Page.class, List.of(ThemeLayout.class));
        routes.setRoute("other", OtherPage.class, List.of(ThemeLayout.class));
        routes.setRoute("preserved", PreservedPage.class, List.of(ThemeLayout.class));
    }

    @Test
    void aParentLayoutKeepsItsValueBetweenItsChildRoutes() {
        Page first = open(Page.class);
        _get(ThemeLayout.class).setValue("light");

        Page second = open(OtherPage.class);
        _get(ThemeLayout.class).setValue("sepia");

        assertThat(first.probes).allSatisfy(probe -> assertThat(probe.seen).containsExactly("dark", "light"));
        assertThat(second.probes).allSatisfy(probe -> assertThat(probe.seen).containsExactly("light", "sepia"));
    }

    @Test
    void aPreservedRefreshRunsNoConsumerAndKeepsThemSubscribed() {
        Page page = open(PreservedPage.class);

        refresh();
        _get(ThemeLayout.class).setValue("light");

        assertThat(_get(PreservedPage.class)).isSameAs(page);
        assertThat(page.probes).allSatisfy(probe -> assertThat(probe.seen).containsExactly("dark", "light"));
    }

    @Test
    void aPreservedRefreshKeepsALazyValueThatAnOpenDialogUses() {
        LANGUAGE.provide(UI.getCurrent(), "fr");
        VaadinService.getCurrent().addUIInitListener(init -> LANGUAGE.provide(init.getUI(), "fr"));
        Page page = open(PreservedPage.class);
        var seen = new ArrayList<Resource>();
        var dialog = Context.portal(page, new Dialog());
        CONNECTION.watch(dialog, seen::add);
        dialog.open();
        endRequest();

        refresh();

        assertThat(dialog.getUI()).contains(UI.getCurrent());
        assertThat(seen).containsExactly(CONNECTION.read(page));
        assertThat(seen.getFirst().closes).isZero();
    }

    @Test
    void aValueOnAPreservedViewOutlivesARefreshAndOneOnTheUiIsProvidedAgainOnAttach() {
        Page page = open(PreservedPage.class);
        THEME.provide(page, "on the view");
        LANGUAGE.provide(UI.getCurrent(), "fr");
        page.addAttachListener(attach -> LANGUAGE.provide(attach.getUI(), "fr"));

        refresh();

        assertThat(THEME.read(page)).isEqualTo("on the view");
        assertThat(LANGUAGE.read(page)).isEqualTo("fr");
    }

    private static <P extends Page> P open(Class<P> page) {
        UI.getCurrent().navigate(page);
        return _get(page);
    }

    private static void refresh() {
        UI before = UI.getCurrent();
        before.getPage().reload();
        endRequest();
        assertThat(UI.getCurrent()).isNotSameAs(before);
    }
}
