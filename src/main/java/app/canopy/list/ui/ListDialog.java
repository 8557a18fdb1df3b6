package app.canopy.list.ui;

import static app.canopy.ui.text.Translations.label;
import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;
import static java.util.Objects.requireNonNull;

import app.canopy.account.ui.Auth;
import app.canopy.flag.Flag;
import app.canopy.flag.ui.FeatureFlags;
import app.canopy.list.Colour;
import app.canopy.list.TaskList;
import app.canopy.platform.Message;
import app.canopy.platform.Refusal;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Css;
import app.canopy.ui.widget.Dialogs;
import app.canopy.ui.widget.Form;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** Creates a list, or changes its name and colour. */
final class ListDialog {
    private final TextField name = label(new TextField(), "list.name");
    private final RadioButtonGroup<Colour> colour =
            styled("colours", label(new RadioButtonGroup<Colour>(), "list.colour"));

    private ListDialog(String initialName, Colour initialColour) {
        name.setValue(initialName);
        name.setAutocomplete(Autocomplete.OFF);
        name.focus();
        colour.addThemeName("horizontal");
        colour.setItems(Colour.values());
        colour.setRenderer(new ComponentRenderer<>(ListDialog::swatch));
        colour.setValue(initialColour);
    }

    static void create(Component opener) {
        Dialogs.open(opener, Message.of("list.new"), dialog -> {
            var fields = new ListDialog("", Colour.GREEN);
            var shopping = label(new Checkbox(), "list.shopping");
            ComboBox<Currency> currency =
                    currencyChoice(Translations.TEXTS.read(opener).locale());
            currency.setVisible(false);
            FeatureFlags.follow(shopping, Flag.SHOPPING_LISTS, on -> {
                shopping.setVisible(on);
                shopping.setValue(on && shopping.getValue());
            });
            shopping.addValueChangeListener(change -> currency.setVisible(change.getValue()));
            Form form = fields.form(() -> {
                if (shopping.getValue() && currency.isEmpty()) {
                    throw Refusal.invalid("currency.missing");
                }
                TaskList list = ListServices.of(dialog)
                        .lists()
                        .create(
                                Auth.actor(dialog),
                                fields.name.getValue(),
                                fields.colour.getValue(),
                                currency.getOptionalValue().filter(chosen -> shopping.getValue()));
                dialog.close();
                UI ui = UI.getCurrent();
                // On a phone the drawer would hide the new list.
                ui.getPage().executeJs("dispatchEvent(new Event('close-overlay-drawer'))");
                // After the change feed's turn, so that the page finds the list among the user's.
                ui.beforeClientResponse(ui, context -> ui.navigate(MyLists.pathOf(list)));
            });
            form.add(shopping);
            form.addField("currency.", currency);
            form.add(form.submitButton("list.create"));
            return form;
        });
    }

    static void edit(Component opener, TaskList list) {
        Dialogs.open(opener, Message.of("list.edit"), dialog -> {
            var fields = new ListDialog(list.name().orElseThrow(), list.colour());
            var seen = new AtomicReference<>(list);
            Form form = fields.form(() -> {
                try {
                    ListServices.of(dialog)
                            .lists()
                            .change(
                                    Auth.actor(dialog),
                                    requireNonNull(seen.get()),
                                    fields.name.getValue(),
                                    fields.colour.getValue());
                    dialog.close();
                } catch (Refusal refusal) {
                    if (refusal.kind() == Refusal.Kind.CONFLICT) {
                        seen.set(ListScope.read(dialog));
                    }
                    throw refusal;
                }
            });
            form.add(form.submitButton("save"));
            return form;
        });
    }

    private Form form(SerializableRunnable save) {
        var form = new Form(save);
        form.addField("listName.", name);
        form.add(colour);
        return form;
    }

    private static Component swatch(Colour colour) {
        var swatch = styled("swatch", new Span(text(styled("unseen", new Span()), "colour." + Css.nameOf(colour))));
        ListScope.paint(swatch, colour);
        return swatch;
    }

    private static ComboBox<Currency> currencyChoice(Locale locale) {
        var choice = label(new ComboBox<Currency>(), "list.currency");
        choice.setItems(Stream.of(Locale.getISOCountries())
                .flatMap(country -> Stream.ofNullable(Currency.getInstance(Locale.of("", country))))
                .distinct()
                .sorted(Comparator.comparing(Currency::getCurrencyCode))
                .toList());
        choice.setItemLabelGenerator(currency -> currency.getCurrencyCode() + " · " + currency.getDisplayName(locale));
        boolean hasCountry = List.of(Locale.getISOCountries()).contains(locale.getCountry());
        choice.setValue(hasCountry ? Currency.getInstance(locale) : Currency.getInstance("EUR"));
        return choice;
    }
}
