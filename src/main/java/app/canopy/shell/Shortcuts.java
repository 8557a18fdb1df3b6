package app.canopy.shell;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.platform.Message;
import app.canopy.ui.widget.Dialogs;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.DescriptionList;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.List;

/** The keys that work on every page, and the sheet that lists all keys. {@code keys.js} does the listening. */
public final class Shortcuts {
    private static final List<String> LISTED = List.of(
            "add", "search", "next", "tick", "edit", "details", "reorder", "move", "date", "select", "delete", "undo",
            "redo", "close", "sheet");

    private Shortcuts() {}

    /** Runs {@code action} when {@code keys.js} asks for the shortcut with this name. */
    public static void on(MainLayout frame, String name, SerializableRunnable action) {
        frame.getElement()
                .addEventListener("shortcut", event -> {
                    if (event.getEventData().path("event.detail").asString("").equals(name)) {
                        action.run();
                    }
                })
                .addEventData("event.detail");
    }

    static void showSheet(Component opener) {
        Dialogs.open(opener, Message.of("shortcuts.title"), dialog -> {
            var sheet = styled("shortcuts", new DescriptionList());
            LISTED.forEach(name -> sheet.add(
                    text(new DescriptionList.Term(), "shortcut." + name),
                    text(new DescriptionList.Description(), "shortcut." + name + ".keys")));
            return sheet;
        });
    }
}
