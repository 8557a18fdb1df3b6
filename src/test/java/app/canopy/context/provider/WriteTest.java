package app.canopy.context.provider;

import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.context.Context;
import app.canopy.context.MissingContextException;
import app.canopy.context.Provider;
import app.canopy.context.support.MockTab;
import app.canopy.context.support.Way;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Consumers that write, and fields that do. */
class WriteTest extends MockTab {

    private static final Context<Integer> COUNT = Context.of("count", 0);
    private static final Context<Name> NAME = Context.required("name");

    record Name(String first, String last) implements Serializable {}

    @ParameterizedTest
    @EnumSource(Way.class)
    void aConsumerWritesToTheNearestState(Way way) {
        var inner = way.probe(THEME);
        var outer = way.probe(THEME);
        var state = Provider.state(THEME, "dark");
        mount(stack(state, outer, stack(state, inner)));

        THEME.set(inner, "light");
        THEME.update(inner, theme -> theme + "er");

        assertThat(inner.seen).containsExactly("dark", "light", "lighter");
        assertThat(outer.seen).containsExactly("dark");
    }

    @Test
    void aWritePassesProvidersThatDoNotAllowItAndAnOverlaysPortal() {
        var opener = new Div();
        mount(stack(
                Provider.state(THEME, "dark"),
                stack(Provider.derived(THEME, in -> in.get(THEME) + "!", THEME), opener)));
        var dialog = Context.portal(opener, new Dialog());

        THEME.update(dialog, theme -> theme + "er");

        assertThat(THEME.read(dialog)).isEqualTo("darker!");
    }

    @Test
    void aRefusedWriteSaysWhy() {
        var readOnly = mount(theme("dark"));
        var state = mount(stack(Provider.state(THEME, "dark")));

        assertThatThrownBy(() -> THEME.set(readOnly, "x"))
                .hasMessageContainingAll("does not allow it", "Provider.state");
        assertThatThrownBy(() -> THEME.set(UI.getCurrent(), "x")).isInstanceOf(MissingContextException.class);
        assertThatThrownBy(() -> THEME.update(state, theme -> null)).hasMessageContaining("cannot be null");
        onAnotherThread(() -> assertThatThrownBy(() -> THEME.set(state, "x")).hasMessageContaining("lock"));
        assertThat(THEME.read(state)).isEqualTo("dark");
    }

    @Test
    void aWritableProviderHandsTheChangeOnEvenToTheContextThatItShadows() {
        var doubled = Provider.derived(COUNT, in -> in.get(COUNT) * 2, COUNT)
                .writable(COUNT, (host, change) -> COUNT.update(host, count -> change.apply(count * 2) / 2));
        var inner = stack(doubled);
        var outer = mount(stack(Provider.state(COUNT, 1), inner));

        COUNT.update(inner, count -> count + 4);

        assertThat(List.of(COUNT.read(outer), COUNT.read(inner))).containsExactly(3, 6);
    }

    @Test
    void aWritableOutsideValueIsReadAgainAtOnce() {
        var outside = new AtomicInteger(1);
        var stack = mount(stack(Provider.external(COUNT, in -> outside.get(), (in, changed) -> () -> {})
                .writable(COUNT, (host, change) -> outside.updateAndGet(change::apply))));

        COUNT.update(stack, count -> count + 1);

        assertThat(COUNT.read(stack)).isEqualTo(2);
    }

    @Test
    void boundFieldsFollowTheValueAndEachOtherAlsoInARestoredSession() {
        var first = new TextField();
        var second = new TextField();
        USER.bind(first);
        USER.bind(second);
        mount(stack(Provider.state(USER, "Ada"), first, second));
        assertThat(first.getValue()).isEqualTo("Ada");

        _setValue(first, "Grace");
        assertThat(second.getValue()).isEqualTo("Grace");

        TextField[] restored = restore(new TextField[] {first, second});
        restored[1].setValue("Edith");
        assertThat(restored[0].getValue()).isEqualTo("Edith");
    }

    @Test
    void aFieldCanBeBoundToAPartUntilTheBindingEnds() {
        var last = new TextField();
        Registration binding = NAME.bind(last, Name::last, (name, entered) -> new Name(name.first(), entered));
        mount(stack(Provider.state(NAME, new Name("Ada", "Byron")), last));

        _setValue(last, "Lovelace");
        binding.remove();
        _setValue(last, "King");

        assertThat(NAME.read(last)).isEqualTo(new Name("Ada", "Lovelace"));
    }

    @Test
    void aFieldReturnsToWhatTheProviderSettlesOn() {
        var field = new IntegerField();
        COUNT.bind(field);
        var capped = Provider.derived(COUNT, in -> in.get(COUNT), COUNT)
                .writable(
                        COUNT, (host, change) -> COUNT.update(host, count -> Math.min(10, 100 / change.apply(count))));
        mount(stack(Provider.state(COUNT, 10), stack(capped, field)));

        field.setValue(2);
        endRequest();
        assertThat(field.getValue()).isEqualTo(10);

        assertThatThrownBy(() -> field.setValue(0)).isInstanceOf(ArithmeticException.class);
        assertThat(field.getValue()).isEqualTo(10);
    }

    @Test
    void aConsumerThatGivesAFieldNewItemsWritesNothing() {
        var field = new Select<Integer>();
        THEME.watch(field, theme -> field.setItems(0, 5));
        COUNT.bind(field);
        var theme = mount(theme("dark", stack(Provider.state(COUNT, 5), field)));

        theme.setValue("light");
        endRequest();

        assertThat(List.of(field.getValue(), COUNT.read(field))).containsOnly(5);
    }

    @Test
    void anEmptiedFieldWritesTheDefault() {
        var field = new IntegerField();
        COUNT.bind(field);
        mount(stack(Provider.state(COUNT, 5), field));

        field.clear();

        assertThat(COUNT.read(field)).isZero();
    }
}
