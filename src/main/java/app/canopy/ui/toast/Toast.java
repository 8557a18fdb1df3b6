package app.canopy.ui.toast;

import app.canopy.platform.Message;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.Optional;

/**
 * A short message, perhaps with one thing to do about it.
 *
 * @param subject by which it can be withdrawn once it no longer holds
 */
public record Toast(Kind kind, Message message, Optional<Action> action, Optional<String> subject) {
    public enum Kind {
        INFO,
        SUCCESS,
        WARNING,
        ERROR
    }

    public record Action(String labelKey, SerializableRunnable run) {}

    public static Toast info(String key, Object... arguments) {
        return of(Kind.INFO, Message.of(key, arguments));
    }

    public static Toast success(String key, Object... arguments) {
        return of(Kind.SUCCESS, Message.of(key, arguments));
    }

    public static Toast warning(String key, Object... arguments) {
        return of(Kind.WARNING, Message.of(key, arguments));
    }

    public static Toast error(String key, Object... arguments) {
        return of(Kind.ERROR, Message.of(key, arguments));
    }

    public static Toast of(Kind kind, Message message) {
        return new Toast(kind, message, Optional.empty(), Optional.empty());
    }

    public Toast withAction(String labelKey, SerializableRunnable run) {
        return new Toast(kind, message, Optional.of(new Action(labelKey, run)), subject);
    }

    public Toast about(String what) {
        return new Toast(kind, message, action, Optional.of(what));
    }

    boolean saysTheSameAs(Toast other) {
        return kind == other.kind
                && message.equals(other.message)
                && action.map(Action::labelKey).equals(other.action.map(Action::labelKey));
    }
}
