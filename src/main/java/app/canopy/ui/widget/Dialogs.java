package app.canopy.ui.widget;

import app.canopy.context.Context;
import app.canopy.platform.Message;
import app.canopy.platform.language.Texts;
import app.canopy.ui.text.Translated;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Dialogs that see their opener's context. */
public final class Dialogs {
    private Dialogs() {}

    /** Opens a dialog with a title and a close button. */
    public static Dialog open(Component opener, Message title, Function<Dialog, Component> content) {
        var dialog = Context.portal(opener, new Dialog());
        dialog.addClassName("sheet");
        takeAccent(opener, dialog);
        new Translated(dialog, dialog::setHeaderTitle).show(title);
        dialog.add(content.apply(dialog));
        dialog.getHeader().add(Buttons.icon("close", "close", dialog::close));
        dialog.open();
        return dialog;
    }

    /** Asks before what cannot be undone, with the texts {@code key.title}, {@code key.text} and {@code key.confirm}. */
    public static void confirm(Component opener, String key, SerializableRunnable action) {
        var dialog = Context.portal(opener, new ConfirmDialog());
        Texts texts = Translations.TEXTS.read(opener);
        dialog.setHeader(texts.get(key + ".title"));
        dialog.setText(texts.get(key + ".text"));
        dialog.setConfirmButton(texts.get(key + ".confirm"), confirmed -> action.run());
        dialog.setConfirmButtonTheme("primary " + Buttons.DESTRUCTIVE);
        dialog.setCancelable(true);
        dialog.setCancelText(texts.get("cancel"));
        dialog.open();
    }

    /** A dialog is not below its opener on the page, so it inherits no styles from it. */
    private static void takeAccent(Component opener, Dialog dialog) {
        Stream.iterate(opener.getElement(), Objects::nonNull, Element::getParent)
                .flatMap(element -> Stream.ofNullable(element.getAttribute("data-colour")))
                .findFirst()
                .ifPresent(colour -> {
                    dialog.getElement().setAttribute("data-colour", colour);
                    dialog.addClassNames("list-scope", "aura-accent-color");
                });
    }
}
