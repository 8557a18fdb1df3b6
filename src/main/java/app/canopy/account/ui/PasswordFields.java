package app.canopy.account.ui;

import app.canopy.language.ui.Translated;
import app.canopy.language.ui.Translations;
import app.canopy.shell.Services;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import java.util.Map;

final class PasswordFields {
    private PasswordFields() {}

    static PasswordField current() {
        return create("password.current", Autocomplete.CURRENT_PASSWORD);
    }

    /** There is no second box to repeat it in: the field can show what was typed. */
    static PasswordField toChoose(String labelKey) {
        PasswordField field = create(labelKey, Autocomplete.NEW_PASSWORD);
        field.getElement().setAttribute("name", "password");
        var rule = new Translated(field, field::setHelperText);
        Services.CONTEXT.watch(
                field,
                services -> rule.show("password.rule", services.accounts().minPasswordLength()));
        return field;
    }

    private static PasswordField create(String labelKey, Autocomplete autocomplete) {
        var field = Translations.label(new PasswordField(), labelKey);
        field.setAutocomplete(autocomplete);
        Translations.TEXTS.watch(
                field,
                texts -> field.getElement().setPropertyMap("i18n", Map.of("reveal", texts.get("password.reveal"))));
        return field;
    }
}
