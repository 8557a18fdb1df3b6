package app.canopy.account;

import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;
import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * A name to sign in with.
 *
 * @param text as its owner spelled it
 * @param key the same for all spellings that differ only in case, width or outer spaces
 */
public record Username(String text, String key) {

    static final int MAX_LENGTH = 64;

    private static final Pattern ALLOWED = Pattern.compile("[\\p{L}\\p{M}\\p{N} ._@+'’-]+");

    public static Username of(String typed) {
        String text = Normalizer.normalize(TypedText.line(typed), Normalizer.Form.NFC);
        String key = keyOf(text);
        if (text.isEmpty()) {
            throw Refusal.invalid("username.empty");
        }
        if (TypedText.length(text) > MAX_LENGTH || key.length() > 3 * MAX_LENGTH) {
            throw Refusal.invalid("username.tooLong", MAX_LENGTH);
        }
        if (!ALLOWED.matcher(text).matches()) {
            throw Refusal.invalid("username.characters");
        }
        return new Username(text, key);
    }

    public static String keyOf(String typed) {
        return TypedText.withoutCase(TypedText.line(typed), Normalizer.Form.NFKC);
    }
}
