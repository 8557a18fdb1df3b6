package app.canopy.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.context.support.MockTab;
import app.canopy.context.support.Probe;
import app.canopy.context.support.Way;
import com.github.mvysny.kaributesting.v10.BasicUtilsKt;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.contextmenu.ContextMenu;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.popover.Popover;
import com.vaadin.flow.component.virtuallist.VirtualList;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.internal.JacksonUtils;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.node.ObjectNode;

@ParameterizedClass
@EnumSource(Way.class)
class PortalTest extends MockTab {

    enum Overlay {
        DIALOG,
        CONFIRM_DIALOG,
        NOTIFICATION,
        POPOVER,
        CONTEXT_MENU;

        void open(Component opener, Component content) {
            switch (this) {
                case DIALOG -> Context.portal(opener, new Dialog(content)).open();
                case CONFIRM_DIALOG -> {
                    var dialog = Context.portal(opener, new ConfirmDialog());
                    dialog.setText(content);
                    dialog.open();
                }
                case NOTIFICATION ->
                    Context.portal(opener, new Notification(content)).open();
                case POPOVER -> {
                    var popover = Context.portal(opener, new Popover(content));
                    popover.setTarget(opener);
                    popover.open();
                }
                case CONTEXT_MENU -> {
                    Context.portal(opener, new ContextMenu(opener)).addItem(content);
                    BasicUtilsKt._fireDomEvent(opener, "vaadin-context-menu-before-open", beforeOpenData());
                }
            }
            endRequest();
        }

        private static ObjectNode beforeOpenData() {
            ObjectNode data = JacksonUtils.createObjectNode();
            data.putObject("event.detail");
            return data;
        }
    }

    @Parameter
    Way way;

    private final Div opener = new Div();

    @ParameterizedTest
    @EnumSource(Overlay.class)
    void anOverlayGetsItsOpenersContextLive(Overlay overlay) {
        var probe = way.probe(USER);
        USER.provide(mount(opener), "Ada");

        overlay.open(opener, probe);
        USER.provide(opener, "Grace");

        assertThat(probe.seen).containsExactly("Ada", "Grace");
    }

    @Test
    void theAttachedCellsOfAGridGetItsContextLive() {
        var cells = new ArrayList<Probe>();
        var grid = new Grid<Integer>();
        grid.addColumn(rendererInto(cells));
        grid.setItems(1, 2, 3);
        var provider = mount(theme("dark", grid));
        grid.getDataCommunicator().setViewportRange(0, 3);
        endRequest();

        provider.setValue("light");

        assertThat(cells).hasSize(3).allSatisfy(cell -> assertThat(cell.seen).containsExactly("dark", "light"));
    }

    @Test
    void theAttachedRowsOfAVirtualListGetItsContextLive() {
        var rows = new ArrayList<Probe>();
        var list = new VirtualList<Integer>();
        list.setRenderer(rendererInto(rows));
        list.setItems(1, 2, 3);
        var provider = mount(theme("dark", list));
        list.getDataCommunicator().setViewportRange(0, 3);
        endRequest();

        provider.setValue("light");

        assertThat(rows).hasSize(3).allSatisfy(row -> assertThat(row.seen).containsExactly("dark", "light"));
    }

    @Test
    void anOpenOverlayFollowsAMoveOfItsOpener() {
        var probe = way.probe(THEME);
        var first = mount(theme("first", opener));
        Overlay.DIALOG.open(opener, probe);

        mount(theme("second", opener));
        first.setValue("ignored");

        assertThat(probe.seen).containsExactly("first", "second");
    }

    @Test
    void anOpenOverlayKeepsItsProvidersWhenItsOpenerIsRemoved() {
        var probe = way.probe(THEME);
        var late = way.probe(THEME);
        var provider = mount(theme("dark", new Div(opener)));
        Overlay.DIALOG.open(opener, probe);

        provider.removeAll();
        probe.add(late);
        provider.setValue("light");

        assertThat(probe.seen).containsExactly("dark", "light").isEqualTo(late.seen);
    }

    @Test
    void anOverlayThatIsAlreadyOpenCanBeGivenAnOpener() {
        var probe = way.probe(THEME);
        var dialog = mount(new Dialog(probe));

        Context.portal(mount(theme("first")), dialog);
        Context.portal(mount(theme("second")), dialog);

        assertThat(probe.seen).containsExactly("plain", "first", "second");
    }

    @Test
    void anOverlayOfAnOverlayFollowsMovesOfBothOpeners() {
        var probe = way.probe(THEME);
        var innerOpener = new Div();
        mount(theme("first", opener));
        mount(Context.portal(opener, new Dialog(innerOpener)));
        mount(Context.portal(innerOpener, new Dialog(probe)));

        mount(theme("second", opener));
        mount(theme("third", innerOpener));

        assertThat(probe.seen).containsExactly("first", "second", "third");
    }

    @Test
    void aRestoredOverlayStillFollowsItsOpener() {
        var original = way.probe(THEME);
        mount(theme("first", opener));
        mount(Context.portal(opener, new Dialog(original)));

        var restored = restore(new Component[] {opener, original});
        mount(theme("second", restored[0]));

        assertThat(((Probe) restored[1]).seen).containsExactly("first", "second");
    }

    @Test
    void anOpenerInsideItsOwnOverlayIsRefused() {
        assertThatThrownBy(() -> Context.portal(opener, new Dialog(opener)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("inside it");
    }

    private ComponentRenderer<Probe, Integer> rendererInto(List<Probe> rendered) {
        return new ComponentRenderer<>(item -> {
            rendered.add(way.probe(THEME));
            return rendered.getLast();
        });
    }
}
