package app.canopy.task.ui;

import app.canopy.platform.TypedText;
import app.canopy.task.Limits;
import app.canopy.ui.toast.Toast;
import app.canopy.ui.toast.Toasts;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.dom.Element;
import java.util.UUID;

/**
 * The server's half of {@code connection.js}: says which edits have arrived, and names those that an earlier page of
 * this tab never got an answer to.
 */
final class Confirmations {

    private static final int MAX_NAMED = 50;

    private Confirmations() {}

    static void install(Component root, UUID account) {
        Element element = root.getElement();
        // An attribute survives the loss of the message that carried it, which a script would not.
        element.setAttribute("data-confirmed", "0").setAttribute("data-account", account.toString());
        element.addEventListener(
                        "confirm-edits",
                        event -> element.setAttribute(
                                "data-confirmed",
                                String.valueOf(event.getEventData()
                                        .path("event.detail")
                                        .asInt(0))))
                .addEventData("event.detail")
                .allowInert();
        element.addEventListener(
                        "unconfirmed-edits",
                        event -> event.getEventData()
                                .path("event.detail")
                                .valueStream()
                                .limit(MAX_NAMED)
                                .forEach(name -> Toasts.raise(root, doubtAbout(name.asString("")))))
                .addEventData("event.detail")
                .allowInert();
        root.addAttachListener(attach -> element.executeJs("Canopy.reportUnconfirmed(this)"));
    }

    private static Toast doubtAbout(String name) {
        return name.isBlank()
                ? Toast.error("connection.unconfirmed")
                : Toast.error("connection.unconfirmed.named", TypedText.start(name, Limits.TITLE_LENGTH));
    }
}
