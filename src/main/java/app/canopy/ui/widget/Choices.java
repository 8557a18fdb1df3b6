package app.canopy.ui.widget;

import static app.canopy.ui.text.Translations.text;

import app.canopy.platform.language.Texts;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.function.SerializableBiFunction;
import java.util.Optional;
import java.util.stream.Stream;

/** Fields that choose a constant, whose text has the key {@code prefix} and then the constant's name. */
public final class Choices {
    private Choices() {}

    public static <E extends Enum<E>> Select<E> select(String prefix, E[] constants) {
        var choice = new Select<E>();
        choice.setItems(constants);
        Translations.TEXTS.watch(
                choice, texts -> choice.setItemLabelGenerator(constant -> texts.get(prefix + Css.nameOf(constant))));
        return choice;
    }

    /** With a first entry, whose text has the key {@code noneKey}, for choosing none. */
    public static <E extends Enum<E>> Select<Optional<E>> optional(
            String noneKey, E[] constants, SerializableBiFunction<Texts, E, String> text) {
        var choice = new Select<Optional<E>>();
        choice.setItems(Stream.concat(
                        Stream.of(Optional.<E>empty()), Stream.of(constants).map(Optional::of))
                .toList());
        choice.setValue(Optional.empty());
        Translations.TEXTS.watch(
                choice,
                texts -> choice.setItemLabelGenerator(item ->
                        item.map(constant -> text.apply(texts, constant)).orElse(texts.get(noneKey))));
        return choice;
    }

    public static <E extends Enum<E>> RadioButtonGroup<E> radios(String prefix, E[] constants) {
        var choice = new RadioButtonGroup<E>();
        choice.addThemeName("horizontal");
        choice.setItems(constants);
        choice.setRenderer(new ComponentRenderer<>(constant -> text(new Span(), prefix + Css.nameOf(constant))));
        return choice;
    }
}
