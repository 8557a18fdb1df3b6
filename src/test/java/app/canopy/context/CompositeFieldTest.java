package app.canopy.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.context.internal.tree.Composites;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens if Vaadin changes the private field in which a composite keeps its content. */
@SuppressWarnings("unused")
class CompositeFieldTest {

    static class Renamed<T extends Component> {
        private static Component shared;
        private T root;
        private boolean building;
    }

    static class Hidden {
        private Object root;
    }

    static class Doubled {
        private Component root;
        private Component parent;
    }

    @Test
    void theFieldIsFoundUnderAnyName() {
        assertThat(Composites.contentOf(Renamed.class)).isNotNull();
        assertThat(Composites.contentOf(Composite.class)).isNotNull();
    }

    @ParameterizedTest
    @ValueSource(classes = {Hidden.class, Doubled.class})
    void aFieldThatCannotBeToldGivesAClearError(Class<?> changed) {
        assertThatThrownBy(() -> Composites.require(Composites.contentOf(changed)))
                .hasMessageContainingAll("this version of Vaadin", "initContent", "Update the library");
    }
}
