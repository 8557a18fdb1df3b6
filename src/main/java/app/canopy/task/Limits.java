package app.canopy.task;

import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The limits of a task, and the checks that turn typed values into stored ones. */
public final class Limits {
    public static final int TITLE_LENGTH = 500;
    public static final int NOTES_LENGTH = 20_000;
    public static final int TAGS = 50;
    public static final int TAG_LENGTH = 50;
    public static final int SUBTASK_DEPTH = 5;
    public static final int TASKS_IN_LIST = 100_000;
    public static final int TASKS_AT_ONCE = 200;
    public static final int SEARCH_LENGTH = 200;

    /** With the limits on price and tasks, this keeps a list's total inside a {@code long}. */
    public static final int QUANTITY = 9_999;

    private static final long PRICE = 1_000_000_000L;
    private static final Pattern TAG = Pattern.compile("[\\p{L}\\p{M}\\p{N}_-]+");

    private Limits() {}

    public static String title(String typed) {
        String title = TypedText.line(typed);
        if (title.isEmpty()) {
            throw Refusal.invalid("title.empty");
        }
        return atMost(TITLE_LENGTH, title, "title.tooLong");
    }

    public static String notes(String typed) {
        return atMost(NOTES_LENGTH, TypedText.lines(typed), "notes.tooLong");
    }

    public static String search(String typed) {
        return atMost(SEARCH_LENGTH, TypedText.line(typed), "search.tooLong");
    }

    /** Tags are kept in lower case, so that #Home and #home are one. */
    public static String tagName(String typed) {
        return Normalizer.normalize(
                TypedText.line(typed).replaceFirst("^#", "").toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
    }

    /** In alphabetical order. */
    public static List<String> tags(Stream<String> typed) {
        List<String> tags = typed.map(Limits::tagName)
                .distinct()
                .sorted(Folding.ALPHABETICAL)
                .toList();
        for (String tag : tags) {
            if (!TAG.matcher(atMost(TAG_LENGTH, tag, "tag.tooLong")).matches()) {
                throw Refusal.invalid("tag.characters");
            }
        }
        if (tags.size() > TAGS) {
            throw Refusal.invalid("tag.tooMany", TAGS);
        }
        return tags;
    }

    public static int quantity(long quantity) {
        if (quantity < 1 || quantity > QUANTITY) {
            throw Refusal.invalid("quantity.range", QUANTITY);
        }
        return (int) quantity;
    }

    public static long price(long minorUnits) {
        if (minorUnits < 0 || minorUnits > PRICE) {
            throw Refusal.invalid("unitPrice.range");
        }
        return minorUnits;
    }

    public static void requireBatch(Collection<?> tasks) {
        if (tasks.size() > TASKS_AT_ONCE) {
            throw Refusal.invalid("tasks.tooManyAtOnce", TASKS_AT_ONCE);
        }
    }

    private static String atMost(int limit, String text, String key) {
        int length = TypedText.length(text);
        if (length > limit) {
            throw Refusal.invalid(key, limit, length);
        }
        return text;
    }
}
