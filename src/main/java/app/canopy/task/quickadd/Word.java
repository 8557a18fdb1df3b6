package app.canopy.task.quickadd;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A word of the line, with the space typed before it so that a title keeps its spacing. */
record Word(int position, String gap, String text) {

    private static final Pattern WORD = Pattern.compile("[^\\p{IsWhite_Space}]+");
    private static final Pattern ACCENTS_AND_LAST_STOP = Pattern.compile("\\p{M}|\\.?,?$");

    static List<Word> split(String line) {
        var words = new ArrayList<Word>();
        Matcher word = WORD.matcher(line);
        for (int end = 0; word.find(); end = word.end()) {
            words.add(new Word(words.size(), line.substring(end, word.start()), word.group()));
        }
        return words;
    }

    static String join(List<Word> words) {
        var text = new StringBuilder();
        words.forEach(word -> text.append(text.isEmpty() ? "" : word.gap).append(word.text));
        return text.toString();
    }

    /** As a {@link Vocabulary} spells it: in lower case, with no accents and no closing stop or comma. */
    String folded() {
        String apart = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
        return ACCENTS_AND_LAST_STOP.matcher(apart).replaceAll("").replace('’', '\'');
    }
}
