package app.canopy.task;

import app.canopy.platform.TypedText;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.Map;
import java.util.regex.Pattern;

/** The forms in which texts are compared. They are stored, so a change here needs a migration. */
public final class Folding {
    /** Only the accents of Latin, Greek and Cyrillic: in other scripts a mark is part of the letter. */
    private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}");

    private static final Map<String, String> UNSPLIT =
            Map.of("œ", "oe", "æ", "ae", "ø", "o", "ł", "l", "đ", "d", "ς", "σ", "’", "'");

    /** Puts "été" before "fall", which the two databases would not agree on. */
    public static final Comparator<String> ALPHABETICAL =
            Comparator.comparing(Folding::forSearch).thenComparing(Comparator.naturalOrder());

    private Folding() {}

    public static String withoutCase(String text) {
        return TypedText.withoutCase(text, Normalizer.Form.NFKD);
    }

    public static String forSearch(String text) {
        String folded = ACCENTS.matcher(withoutCase(text)).replaceAll("");
        for (Map.Entry<String, String> letter : UNSPLIT.entrySet()) {
            folded = folded.replace(letter.getKey(), letter.getValue());
        }
        return folded;
    }
}
