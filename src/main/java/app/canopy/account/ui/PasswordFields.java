package app.canopy.account.ui;

import app.canopy.account.password.PasswordStrength;
import app.canopy.platform.TypedText;
import app.canopy.ui.text.Translated;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.function.SerializableSupplier;
import java.util.Map;

/** The boxes in which passwords are typed. */
public final class PasswordFields {
    private PasswordFields() {}

    public static PasswordField current(String labelKey) {
        return create(labelKey, Autocomplete.CURRENT_PASSWORD);
    }

    /** Says how strong the password is as it is typed. There is no box to repeat it in: this one can show it. */
    public static PasswordField toChoose(String labelKey, SerializableSupplier<String> username) {
        PasswordField field = create(labelKey, Autocomplete.NEW_PASSWORD);
        field.getElement().setAttribute("name", "password");
        field.setValueChangeMode(ValueChangeMode.LAZY);
        var hint = new Translated(field, field::setHelperText);
        SerializableRunnable judge = () -> {
            int minLength = AccountServices.of(field).accounts().minPasswordLength();
            if (TypedText.length(field.getValue()) < minLength) {
                hint.show("password.rule", minLength);
            } else {
                hint.show("strength." + Css.nameOf(PasswordStrength.of(field.getValue(), username.get())));
            }
        };
        field.addAttachListener(attach -> judge.run());
        field.addValueChangeListener(change -> judge.run());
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
