package app.canopy.admin.ui;

import static app.canopy.ui.text.Translations.label;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.admin.AdminReports;
import app.canopy.context.Context;
import app.canopy.platform.db.Slice;
import app.canopy.ui.text.Translated;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.function.SerializableConsumer;

/** Steps through the pages of a table. */
final class Pager extends Div {
    <T> Pager(Context<Slice<T>> slice, SerializableConsumer<Integer> goTo) {
        addClassName("pager");
        Button previous = Buttons.quiet(
                "pager.previous", () -> goTo.accept(slice.read(this).page() - 1));
        Button next =
                Buttons.quiet("pager.next", () -> goTo.accept(slice.read(this).page() + 1));
        var place = styled("secondary", new Span());
        var said = Translated.in(place);
        slice.watch(this, shown -> {
            setVisible(shown.pages() > 1);
            previous.setEnabled(shown.page() > 0);
            next.setEnabled(shown.page() + 1 < shown.pages());
            said.show("pager.place", shown.page() + 1, shown.pages());
        });
        add(previous, place, next);
    }

    static TextField searchField(String labelKey, SerializableConsumer<String> onWords) {
        var field = label(new TextField(), labelKey);
        field.setPrefixComponent(Css.icon("search"));
        field.setAutocomplete(Autocomplete.OFF);
        field.setMaxLength(AdminReports.MAX_SEARCH);
        field.setValueChangeMode(ValueChangeMode.LAZY);
        field.addValueChangeListener(change -> onWords.accept(change.getValue()));
        return field;
    }
}
