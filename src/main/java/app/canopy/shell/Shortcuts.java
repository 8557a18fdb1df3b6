package app.canopy.shell;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.platform.Message;
import app.canopy.task.ui.page.SearchView;
import app.canopy.ui.toast.Toasts;
import app.canopy.ui.widget.Dialogs;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.DescriptionList;
import java.util.List;

/** The keys that work on every page, and the sheet that lists all keys. {@code keys.js} does the listening. */
final class Shortcuts {
    private static final List<String> LISTED = List.of(
            "add", "search", "next", "tick", "edit", "details", "reorder", "move", "date", "select", "delete", "undo",
            "close", "sheet");

    private Shortcuts() {}

    static void install(Component layout) {
        layout.getElement()
                .addEventListener("shortcut", event -> {
                    switch (event.getEventData().path("event.detail").asString("")) {
                        case "add" -> UI.getCurrent().navigate("");
                        case "search" -> UI.getCurrent().navigate(SearchView.class);
                        case "undo" -> Toasts.undoLatest(layout);
                        default -> showSheet(layout);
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
