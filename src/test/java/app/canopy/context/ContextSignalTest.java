package app.canopy.context;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.context.support.MockTab;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.signals.Signal;
import com.vaadin.flow.signals.local.ValueSignal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ContextSignalTest extends MockTab {

    private final Span label = new Span();
    private final Div view = new Div(label);

    @Test
    void aBindingMadeInAConstructorFollowsChangesAndMoves() {
        label.bindText(THEME.signal(view));
        assertThat(label.getText()).isEqualTo("plain");

        mount(theme("dark", view)).setValue("light");
        assertThat(label.getText()).isEqualTo("light");

        mount(theme("sepia", view));
        assertThat(label.getText()).isEqualTo("sepia");
    }

    @Test
    void mappersOfARequiredContextAreNotCalledBeforeTheAttach() {
        label.bindText(USER.signal(view).map(String::length).map(Object::toString));

        mount(new ContextProvider<>(USER, "Ada", view));

        assertThat(label.getText()).isEqualTo("3");
    }

    @Test
    void peekGivesTheValueOutsideAnEffect() {
        Signal<String> signal = THEME.signal(view);

        mount(theme("dark", view)).setValue("light");

        assertThat(signal.peek()).isEqualTo("light");
    }

    @Test
    void anEffectOfTwoContextsNeverSeesHalfOfABatch() {
        List<String> seen = recordBothContexts();
        var language = new ContextProvider<>(LANGUAGE, "fr", view);
        var theme = mount(theme("dark", language));
        seen.clear();

        Context.batch(() -> {
            theme.setValue("light");
            language.setValue("es");
        });

        assertThat(seen).containsExactly("light es");
    }

    @Test
    void anEffectOfTwoContextsNeverSeesHalfOfAnAttachOrAMove() {
        List<String> seen = recordBothContexts();

        mount(theme("dark", new ContextProvider<>(LANGUAGE, "fr", view)));
        mount(theme("light", new ContextProvider<>(LANGUAGE, "es", view)));

        assertThat(seen).containsExactly("plain en", "dark fr", "light es");
    }

    @Test
    void aWriteInsideASignalTransactionReachesBindingsAndConsumersThatUseSignals() {
        label.bindText(THEME.signal(view));
        var mirror = new ValueSignal<>("");
        THEME.watch(view, mirror::set);
        var provider = mount(theme("dark", view));

        Signal.runInTransaction(() -> provider.setValue("light"));

        assertThat(label.getText()).isEqualTo("light");
        assertThat(mirror.peek()).isEqualTo("light");
    }

    @Test
    void aSignalCanBeMadeAttachedAndReadInsideATransaction() {
        Signal.runInTransaction(() -> {
            Signal<Integer> length = USER.signal(view).map(String::length);
            label.bindText(length.map(String::valueOf));
            mount(new ContextProvider<>(USER, "Ada", view));
            assertThat(length.get()).isEqualTo(3);
        });

        assertThat(label.getText()).isEqualTo("3");
    }

    @Test
    void aTextFieldCanBeBoundToARequiredContextBeforeTheAttach() {
        var field = new TextField();
        var mapped = new TextField();
        view.add(field, mapped);

        List<Throwable> logged = uncaughtDuring(() -> {
            field.bindValue(USER.signal(view), name -> {});
            mapped.bindValue(USER.signal(mapped).map(name -> name + "!"), name -> {});
        });
        mount(new ContextProvider<>(USER, "Ada", view));

        assertThat(logged).isEmpty();
        assertThat(List.of(field.getValue(), mapped.getValue())).containsExactly("Ada", "Ada!");
    }

    @Test
    void otherErrorsOfAnEarlyBindingAreStillLogged() {
        Signal<String> user = USER.signal(view);
        Signal<String> theme = THEME.signal(view);

        List<Throwable> logged = uncaughtDuring(() -> {
            Signal.effect(label, () -> {
                throw new IllegalStateException("broken for " + user.get());
            });
            Signal.effect(label, () -> {
                throw new NullPointerException("broken for " + theme.get());
            });
        });

        assertThat(logged).map(Throwable::getMessage).containsExactly("broken for null", "broken for plain");
    }

    private static List<Throwable> uncaughtDuring(Runnable work) {
        var caught = new ArrayList<Throwable>();
        Thread thread = Thread.currentThread();
        Thread.UncaughtExceptionHandler usual = thread.getUncaughtExceptionHandler();
        Thread.UncaughtExceptionHandler collecting = (failed, error) -> caught.add(error);
        thread.setUncaughtExceptionHandler(collecting);
        try {
            work.run();
            assertThat(thread.getUncaughtExceptionHandler()).isSameAs(collecting);
        } finally {
            thread.setUncaughtExceptionHandler(usual);
        }
        return caught;
    }

    private List<String> recordBothContexts() {
        var seen = new ArrayList<String>();
        Signal<String> theme = THEME.signal(view);
        Signal<String> language = LANGUAGE.signal(view);
        Signal.effect(label, () -> seen.add(theme.get() + " " + language.get()));
        return seen;
    }
}
