package app.canopy.ui;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.platform.Message;
import app.canopy.ui.text.Translated;
import app.canopy.ui.text.Translations;
import app.canopy.ui.toast.Toast;
import app.canopy.ui.toast.Toasts;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.Dialogs;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextArea;

/** Shows a secret for the only time, to be copied. */
public final class SecretDialog {
    private SecretDialog() {}

    /** Takes its other texts from {@code key.secret}, {@code key.copy} and {@code key.copied}. */
    public static void open(Component opener, String key, Message title, Message hint, String secret) {
        Dialogs.open(opener, title, dialog -> {
                    var about = new Paragraph();
                    Translated.in(about).show(hint);
                    var field = Translations.label(new TextArea(), key + ".secret");
                    field.setValue(secret);
                    field.setReadOnly(true);
                    Button copy = Buttons.primary(key + ".copy", () -> copy(field, key));
                    return styled("form", new Div(about, field, styled("form-submit", copy)));
                })
                .setCloseOnOutsideClick(false);
    }

    private static void copy(TextArea field, String key) {
        field.getElement()
                .executeJs("return Canopy.copy(this)")
                .then(
                        Boolean.class,
                        copied -> Toasts.raise(
                                field, copied ? Toast.success(key + ".copied") : Toast.warning("copyByHand")));
    }
}
