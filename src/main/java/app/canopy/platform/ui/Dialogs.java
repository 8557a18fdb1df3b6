package app.canopy.platform.ui;

import app.canopy.context.Context;
import app.canopy.language.Texts;
import app.canopy.language.ui.Translated;
import app.canopy.language.ui.Translations;
import app.canopy.platform.Message;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.function.Function;

/** Dialogs that see their opener's context. */
public final class Dialogs {
    private Dialogs() {}

    /** Opens a dialog with a title and a close button. */
    public static Dialog open(Component opener, Message title, Function<Dialog, Component> content) {
        var dialog = Context.portal(opener, new Dialog());
        dialog.addClassName("sheet");
        new Translated(dialog, dialog::setHeaderTitle).show(title);
        dialog.add(content.apply(dialog));
        dialog.getHeader().add(Buttons.icon("close", "close", dialog::close));
        dialog.open();
        return dialog;
    }

    /** Asks first, with the texts {@code key.title}, {@code key.text} and {@code key.confirm}. */
    public static void confirm(Component opener, String key, SerializableRunnable action) {
        var dialog = Context.portal(opener, new ConfirmDialog());
        Texts texts = Translations.TEXTS.read(opener);
        dialog.setHeader(texts.get(key + ".title"));
        dialog.setText(texts.get(key + ".text"));
        dialog.setConfirmButton(texts.get(key + ".confirm"), confirmed -> action.run());
        dialog.setCancelable(true);
        dialog.setCancelText(texts.get("cancel"));
        dialog.open();
    }
}
