package app.canopy.platform;

import java.io.Serializable;
import java.util.List;

/** A text for a user, not yet in any language: a key of the translation files and its arguments. */
public record Message(String key, List<Object> arguments) implements Serializable {

    private static final int QUOTED_LENGTH = 60;

    /** The start of something that a user has typed, in the reader's quotation marks. */
    public static Message quoted(String typed) {
        return of("quoted", TypedText.excerpt(typed, QUOTED_LENGTH));
    }

    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }
}
