package app.canopy.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.context.support.MockTab;
import app.canopy.context.support.Probe;
import app.canopy.context.support.Way;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ContextConsumerTest extends MockTab {

    @Test
    void newContentReplacesTheOldAndNullShowsNothing() {
        var consumer = new ContextConsumer(THEME, value -> value.isEmpty() ? null : new Span(value));
        var provider = mount(theme("dark", consumer));

        provider.setValue("light");
        assertThat(consumer.getElement().getTextRecursively()).isEqualTo("light");

        provider.setValue("");
        assertThat(consumer.getChildren()).isEmpty();
    }

    @Test
    void contentThatIsReturnedAgainStaysAttached() {
        var detaches = new AtomicInteger();
        var content = new Span();
        content.addDetachListener(detach -> detaches.incrementAndGet());

        mount(theme("dark", new ContextConsumer(THEME, value -> content))).setValue("light");

        assertThat(detaches).hasValue(0);
    }

    @Test
    void aConsumerOfTwoContextsBuildsOncePerChangeOrBatch() {
        var built = new ArrayList<String>();
        var language = new ContextProvider<>(LANGUAGE, "en", new ContextConsumer(THEME, LANGUAGE, (a, b) -> {
            built.add(a + " " + b);
            return new Span();
        }));
        var theme = mount(theme("dark", language));

        language.setValue("fr");
        Context.batch(() -> {
            theme.setValue("light");
            language.setValue("es");
        });

        assertThat(built).containsExactly("dark en", "dark fr", "light es");
    }

    @Test
    void aConsumerOfTwoContextsThrowsIfTheSecondIsMissing() {
        assertThatThrownBy(() -> mount(new ContextConsumer(THEME, USER, (a, b) -> new Span())))
                .isInstanceOf(MissingContextException.class);
    }

    @Test
    void aConsumerInsideReplacedContentNeverSeesTheNewValue() {
        var built = new ArrayList<Probe>();
        var provider = mount(theme("dark", new ContextConsumer(THEME, value -> {
            built.add(Way.WATCH.probe(THEME));
            return built.getLast();
        })));

        provider.setValue("light");

        assertThat(built).map(probe -> probe.seen).containsExactly(List.of("dark"), List.of("light"));
    }
}
