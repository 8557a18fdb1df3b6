package app.canopy.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import app.canopy.context.support.Casing;
import app.canopy.context.support.MockTab;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ModalityMode;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import org.junit.jupiter.api.Test;

class MissingContextTest extends MockTab {

    @Test
    void theMessageNamesTheContextTheAskerTheAncestorsAndTheFix() {
        var asker = new Span();
        asker.setId("greeting");
        mount(new VerticalLayout(new Casing(new Div(asker))));

        assertThat(messageFor(asker))
                .contains("context \"user\"", "Span#greeting < Div < Casing < VerticalLayout < MockedUI")
                .contains("another route", "Fix: wrap Span#greeting");
    }

    @Test
    void aReadBeforeTheAttachSaysSo() {
        assertThat(messageFor(new Div())).contains("not attached yet", "use watch");
    }

    @Test
    void aTextNodeMayBeTheAsker() {
        assertThat(messageFor(mount(new Text("hello")))).contains("Text < MockedUI");
    }

    @Test
    void aProviderBesideTheAskerIsPointedOut() {
        mount(new ContextProvider<>(USER, "Ada"));

        assertThat(messageFor(mount(new Div()))).contains("ContextProvider is a sibling");
    }

    @Test
    void aProviderBelowOneThatNeedsItIsInTheWrongOrder() {
        var greeting = Provider.derived(THEME, in -> in.get(USER), USER);

        assertThatThrownBy(() -> mount(stack(greeting, new ContextProvider<>(USER, "Ada"))))
                .isInstanceOf(MissingContextException.class)
                .hasMessageContaining("wrong order");
    }

    @Test
    void aProviderThatFailedToAttachDoesNotFailAgainOnAnUnrelatedWrite() {
        var unrelated = mount(theme("dark"));
        var loader = Provider.external(LANGUAGE, in -> in.get(USER), (in, changed) -> () -> {}, USER);
        assertThatThrownBy(() -> mount(stack(loader))).isInstanceOf(MissingContextException.class);

        unrelated.setValue("light");

        assertThat(takeErrors()).isEmpty();
    }

    @Test
    void anOverlayIsToldToUseAPortal() {
        mount(new ContextProvider<>(USER, "Ada"));
        var asker = new Div();
        new Dialog(asker).open();
        endRequest();

        assertThat(messageFor(asker)).contains("inside an overlay (Dialog)", "Context.portal");
    }

    @Test
    void anOverlayOpenedOverAModalDialogIsToldToUseAPortalToo() {
        var opener = new Div();
        var first = Context.portal(mount(new Div()), new Dialog(new ContextProvider<>(USER, "Ada", opener)));
        first.open();
        endRequest();
        UI.getCurrent().setChildComponentModal(first, ModalityMode.STRICT);
        var asker = new Div();
        new Notification(asker).open();
        endRequest();

        assertThat(messageFor(asker)).contains("inside an overlay (Notification)");
    }

    private static String messageFor(Component asker) {
        Throwable thrown = catchThrowable(() -> USER.read(asker));
        assertThat(thrown).isInstanceOf(MissingContextException.class);
        return thrown.getMessage();
    }
}
