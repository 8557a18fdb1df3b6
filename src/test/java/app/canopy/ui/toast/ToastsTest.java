package app.canopy.ui.toast;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.Message;
import app.canopy.platform.language.Language;
import app.canopy.shell.AppProviders;
import app.canopy.shell.ViewTest;
import app.canopy.ui.Failures;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.VaadinSession;
import java.util.ArrayList;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.slf4j.LoggerFactory;

class ToastsTest extends ViewTest {
    @BeforeEach
    void signIn() {
        signIn(ada);
    }

    @ParameterizedTest
    @EnumSource(Toast.Kind.class)
    void anyDescendantRaisesAToastThatCanBeClosed(Toast.Kind kind) {
        raise(Toast.of(kind, Message.of("asTyped", "<b>Hello</b>")));
        assertThat(toasts()).containsExactly("<b>Hello</b>");
        assertThat(_find(Div.class, spec -> spec.withClasses("toast-timer"))).hasSize(kind == Toast.Kind.ERROR ? 0 : 1);

        click("Dismiss");
        assertThat(toasts()).isEmpty();
    }

    @Test
    void aFourthToastWaitsForOneOfTheThreeToEnd() {
        Stream.of("a", "b", "c", "d").forEach(text -> raise(Toast.info("asTyped", text)));
        assertThat(toasts()).containsExactly("a", "b", "c");

        fire(_find(Div.class, spec -> spec.withClasses("toast-timer")).getFirst(), "animationend", "");
        assertThat(toasts()).containsExactly("b", "c", "d");
    }

    @Test
    void duplicatesMergeAndTheirOneButtonDoesAllTheirActions() {
        var undone = new ArrayList<Integer>();
        raise(Toast.success("asTyped", "Deleted").withAction("undo", () -> undone.add(1)));
        raise(Toast.success("asTyped", "Deleted").withAction("undo", () -> undone.add(2)));
        assertThat(texts("toast")).containsExactly("Deleted×2Undo");

        click("Undo");
        assertThat(undone).containsExactly(2, 1);
        assertThat(toasts()).isEmpty();
    }

    @Test
    void aToastSurvivesNavigationAndFollowsTheLanguage() {
        raise(Toast.info("undo.nothing"));
        go("settings");
        services.accounts()
                .changePreferences(ada, preferences -> preferences.withLanguage(Optional.of(Language.SPANISH)));

        assertThat(toasts()).containsExactly("No hay nada que deshacer.");
    }

    @Test
    void anUnexpectedErrorGivesAReferenceThatIsInTheLogAndNothingElse() {
        var log = new ch.qos.logback.core.read.ListAppender<ch.qos.logback.classic.spi.ILoggingEvent>();
        log.start();
        ((ch.qos.logback.classic.Logger) LoggerFactory.getLogger(Failures.class)).addAppender(log);

        VaadinSession.getCurrent().getErrorHandler().error(new ErrorEvent(new IllegalStateException("inner detail")));
        log.stop();

        String reference = (String) log.list.getFirst().getArgumentArray()[0];
        assertThat(toasts()).singleElement().asString().contains(reference).doesNotContain("inner detail", "Exception");
    }

    @Test
    void aDatabaseThatStaysDownGivesOneToastNotOneAMinute() {
        backend.pool.setDown(true);
        for (int minute = 0; minute < 4; minute++) {
            fire(_get(AppProviders.class), "wake", "");
        }

        assertThat(toasts()).hasSize(1);
    }

    private static void raise(Toast toast) {
        Toasts.raise(_get(H1.class), toast);
    }
}
