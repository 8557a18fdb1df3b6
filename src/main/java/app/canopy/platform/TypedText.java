package app.canopy.platform;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tidies text that a user typed, so that both databases store it and give it back unchanged. */
public final class TypedText {

    private static final Pattern BREAKS_AND_CONTROLS = Pattern.compile("\\r\\n|[\\p{Cc}\\p{Zl}\\p{Zp}]");
    private static final Pattern HALF_A_CHARACTER = Pattern.compile("\\p{Cs}");

    private TypedText() {}

    /** One line, with no space of any kind at either end. */
    public static String line(String typed) {
        String whole = HALF_A_CHARACTER.matcher(typed).replaceAll("\uFFFD");
        return trim(BREAKS_AND_CONTROLS.matcher(whole).replaceAll(" "));
    }

    /** Any number of lines, with plain line feeds between them and no other control character but the tab. */
    public static String lines(String typed) {
        String whole = HALF_A_CHARACTER.matcher(typed).replaceAll("\uFFFD");
        return whole.replaceAll("\\r\\n?", "\n").replaceAll("[\\p{Cc}&&[^\\n\\t]]", " ");
    }

    /** The length in characters, where an emoji outside the basic plane counts once. */
    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    /** At most the first {@code length} characters. */
    public static String start(String text, int length) {
        return text.length() <= length || length(text) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length));
    }

    /** The start as one line, with an ellipsis if there is more. */
    public static String excerpt(String text, int length) {
        String start = start(text, length);
        return line(start) + (start.length() < text.length() ? "…" : "");
    }

    /** Lowering twice, around an upper-casing, makes ß, ẞ and SS agree. Results are stored, so it must not change. */
    public static String withoutCase(String text, Normalizer.Form form) {
        return Normalizer.normalize(text, form)
                .toLowerCase(Locale.ROOT)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    private static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isBlank(char character) {
        return Character.isSpaceChar(character) || character == '\u200B' || character == '\uFEFF';
    }
}
