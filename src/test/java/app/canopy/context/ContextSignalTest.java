package app.canopy.context;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.signals.Signal;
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

    private List<String> recordBothContexts() {
        var seen = new ArrayList<String>();
        Signal<String> theme = THEME.signal(view);
        Signal<String> language = LANGUAGE.signal(view);
        Signal.effect(label, () -> seen.add(theme.get() + " " + language.get()));
        return seen;
    }
}
