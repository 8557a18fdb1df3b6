package app.canopy.transfer.read.value;

import app.canopy.platform.TypedText;
import java.text.Normalizer;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjLongConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Small things done to text by every reader. */
public final class Strings {

    private static final int EXCERPT = 60;
    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}%]+");

    private Strings() {}

    /** For comparing with a known word: no case, accents, spaces or punctuation. */
    public static String key(String text) {
        String plain = MARKS.matcher(Normalizer.normalize(TypedText.start(text, EXCERPT), Normalizer.Form.NFKD))
                .replaceAll("");
        return BETWEEN_WORDS.matcher(plain.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    public static List<String> keys(String words) {
        return Stream.of(words.split(",")).map(Strings::key).toList();
    }

    /** Also takes off the no-break spaces that spreadsheets leave. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** A line copied from a web page may have a no-break space wherever a space was meant. */
    public static String line(String text) {
        String line = trim(text);
        return line.indexOf(' ') < 0 ? line.replace('\u00A0', ' ') : line;
    }

    public static String excerpt(String text) {
        return TypedText.excerpt(text, EXCERPT);
    }

    public static long lineAt(String text, int offset) {
        return text.chars().limit(offset).filter(character -> character == '\n').count() + 1;
    }

    public static void forEachLine(String text, ObjLongConsumer<String> action) {
        long number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            action.accept(lines.next(), ++number);
        }
    }

    private static boolean isSpace(char character) {
        return character <= ' ' || Character.isSpaceChar(character) || character == '\u200B' || character == '\uFEFF';
    }
}
