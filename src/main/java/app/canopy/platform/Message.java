package app.canopy.platform;

import java.io.Serializable;
import java.util.List;

/** A text for a user, not yet in any language: a key of the translation files and its arguments. */
public record Message(String key, List<Object> arguments) implements Serializable {

    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }
}
