package app.canopy.account.token.ui;

import static app.canopy.ui.text.Translations.label;

import app.canopy.account.token.Access;
import app.canopy.account.ui.Auth;
import app.canopy.platform.Message;
import app.canopy.ui.SecretDialog;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Choices;
import app.canopy.ui.widget.Dialogs;
import app.canopy.ui.widget.Form;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;

/** The two dialogs of making a token: what it is for, then its secret. */
final class TokenDialogs {
    private TokenDialogs() {}

    static void askForNew(Component opener) {
        Dialogs.open(opener, Message.of("tokens.new"), dialog -> {
            var name = label(new TextField(), "tokens.name");
            name.setAutocomplete(Autocomplete.OFF);
            name.focus();
            RadioButtonGroup<Access> access = label(Choices.radios("tokens.access.", Access.values()), "tokens.access");
            access.setValue(Access.READ_ONLY);
            Select<Integer> days = label(new Select<Integer>(), "tokens.lifetime");
            days.setItems(7, 30, 90, 365);
            days.setValue(90);
            Translations.TEXTS.watch(
                    days, texts -> days.setItemLabelGenerator(count -> texts.get("tokens.days", count)));
            var form = new Form(() -> {
                String secret = TokenPlugin.SERVICE
                        .read(dialog)
                        .create(Auth.actor(dialog), name.getValue(), access.getValue(), days.getValue());
                dialog.close();
                SecretDialog.open(opener, "tokens", Message.of("tokens.made"), Message.of("tokens.once"), secret);
            });
            form.addField("token", name);
            form.add(access, days, form.submitButton("tokens.create"));
            return form;
        });
    }
}
