package app.canopy.account.password;

import app.canopy.account.Username;
import app.canopy.platform.TypedText;
import com.nulabinc.zxcvbn.Zxcvbn;
import java.util.List;
import java.util.stream.Stream;

/** How hard a password is to guess, by zxcvbn's estimate. */
public enum PasswordStrength {
    /** Little is left of it without the username and the product's name. */
    NAMES,
    COMMON,
    FAIR,
    STRONG;

    private static final String PRODUCT = "canopy";

    /** The estimate's cost grows steeply with length, and this much is plenty to judge by. */
    private static final int JUDGED_LENGTH = 64;

    public static PasswordStrength of(String password, String username) {
        String start = TypedText.start(password, JUDGED_LENGTH);
        List<String> names = Stream.of(PRODUCT, Username.keyOf(username))
                .filter(name -> name.length() >= 3)
                .toList();
        String folded = TypedText.start(Username.keyOf(start), JUDGED_LENGTH);
        String rest = names.stream().reduce(folded, (text, name) -> text.replace(name, ""));
        if (!rest.equals(folded) && digitsOfGuesses(rest.replaceAll("[\\p{Punct}\\s]", ""), names) < 6) {
            return NAMES;
        }
        double digits = digitsOfGuesses(start, names);
        // zxcvbn grants at most one digit a character, so where short passwords are allowed the bar is lower.
        return digits < Math.min(8, start.length() - 2) ? COMMON : digits < 12 ? FAIR : STRONG;
    }

    public boolean isEnough() {
        return this == FAIR || this == STRONG;
    }

    private static double digitsOfGuesses(String text, List<String> names) {
        return Dictionaries.ZXCVBN.measure(text, names).getGuessesLog10();
    }

    /** Loaded when first needed, which keeps it out of the start. */
    private static final class Dictionaries {
        static final Zxcvbn ZXCVBN = new Zxcvbn();
    }
}
