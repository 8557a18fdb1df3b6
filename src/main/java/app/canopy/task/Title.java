package app.canopy.task;

import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;

/** The rules for a task's title. */
public final class Title {

    public static final int MAX_LENGTH = 500;

    private Title() {}

    public static boolean isBlank(String typed) {
        return TypedText.line(typed).isEmpty();
    }

    /** The title as it is stored. */
    public static String of(String typed) {
        String title = TypedText.line(typed);
        if (title.isEmpty()) {
            throw Refusal.invalid("title.empty");
        }
        int length = TypedText.length(title);
        if (length > MAX_LENGTH) {
            throw Refusal.invalid("title.tooLong", MAX_LENGTH, length);
        }
        return title;
    }
}
