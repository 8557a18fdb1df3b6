package app.canopy.transfer.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps a user's text from being taken for a format's own signs, and gives it back unchanged. */
public final class Syntax {

    public static final int JSON_VERSION = 1;

    /** It needs a letter, so that +1 and a phone number are text. */
    public static final Pattern TODO_TAG = Pattern.compile("[+@](?=[^\\p{L}]*+\\p{L})[\\p{L}\\p{N}_-]\\S*");

    /** The keys of one letter count only before a digit, so that a path such as p:/share is text. */
    public static final Pattern TODO_FIELD =
            Pattern.compile("(?i)(due|rec|rrule|pri|created|tz|list|tag|id|(?:t|h|p|pm|at)(?=:\\d)):(?!//)(\\S+)");

    /** The emoji that start a field of a Markdown task. */
    public static final String MARKDOWN_SIGNS = "📅📆🗓✅🔁🔺⏫🔼🔽⏬➕⏳⌛🛫❌⏰🏷🆔⛔🏁";

    private static final Pattern TODO_START = Pattern.compile("x|\\([A-Z]\\)|\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern MARKDOWN_SPECIAL = Pattern.compile("[\\\\`*_\\[\\]<>#&~|" + MARKDOWN_SIGNS + "]");
    private static final Pattern MARKDOWN_GUARDED = Pattern.compile("\\\\(\\p{Punct})|&#x(1?\\p{XDigit}{4});");

    private Syntax() {}

    /** A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
    public static String guardCell(String text) {
        return startsLikeFormula(text) ? "'" + text : text;
    }

    public static String unguardCell(String cell) {
        return cell.startsWith("'") && startsLikeFormula(cell) ? cell.substring(1) : cell;
    }

    /** todo.txt has no escapes of its own. A word that would be read as a field gets a backslash. */
    public static String guardTodoTitle(String title) {
        String[] words = title.split(" ", -1);
        for (int index = 0; index < words.length; index++) {
            words[index] = isTodoSyntax(words[index], index == 0) ? "\\" + words[index] : words[index];
        }
        return String.join(" ", words);
    }

    public static String unguardTodoWord(String word, boolean first) {
        return word.startsWith("\\") && isTodoSyntax(word, first) ? word.substring(1) : word;
    }

    public static String guardMarkdown(String text) {
        return MARKDOWN_SPECIAL.matcher(text).replaceAll(found -> {
            int point = found.group().codePointAt(0);
            return point < 0x80 ? "\\\\$0" : "&#x" + Integer.toHexString(point) + ";";
        });
    }

    public static String unguardMarkdown(String text) {
        return MARKDOWN_GUARDED
                .matcher(text)
                .replaceAll(found -> found.group(1) != null
                        ? "$1"
                        : Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(2), 16))));
    }

    private static boolean startsLikeFormula(String text) {
        int start = skip(text, '\'');
        return start < text.length() && "=+-@＝＋－＠".indexOf(text.charAt(start)) >= 0;
    }

    private static boolean isTodoSyntax(String word, boolean first) {
        String bare = word.substring(skip(word, '\\'));
        return TODO_TAG.matcher(bare).matches()
                || TODO_FIELD.matcher(bare).matches()
                || (first && TODO_START.matcher(bare).matches());
    }

    private static int skip(String text, char repeated) {
        int index = 0;
        while (index < text.length() && text.charAt(index) == repeated) {
            index++;
        }
        return index;
    }
}
