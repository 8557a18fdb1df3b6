package app.canopy.account;

import static java.util.Objects.requireNonNull;

import app.canopy.platform.Refusal;
import app.canopy.platform.Settings;
import app.canopy.platform.TypedText;
import java.text.Normalizer;
import java.util.Optional;
import org.springframework.security.crypto.argon2.Argon2PasswordEncoder;
import org.springframework.stereotype.Service;

/** The rules for a password, and its Argon2id hash. */
@Service
public class Passwords {

    static final int MAX_LENGTH = 256;

    /** 19 MiB, two passes, one lane: OWASP's minimum, which a small server can afford. */
    private final Argon2PasswordEncoder argon2id = new Argon2PasswordEncoder(16, 32, 1, 19 * 1024, 2);

    private final int minLength;

    public Passwords(Settings settings) {
        minLength = settings.password().minLength();
    }

    int minLength() {
        return minLength;
    }

    String hashNew(String typed) {
        String password = normalise(typed);
        int length = TypedText.length(password);
        if (length < minLength) {
            throw Refusal.invalid("password.tooShort", minLength);
        }
        if (length > MAX_LENGTH) {
            throw Refusal.invalid("password.tooLong", MAX_LENGTH);
        }
        return requireNonNull(argon2id.encode(password));
    }

    /** Takes as long without a hash as with one, so that timing does not tell which names exist. */
    boolean matches(String typed, Optional<String> hash) {
        String password = normalise(typed);
        if (TypedText.length(password) > MAX_LENGTH) {
            return false;
        }
        if (hash.isEmpty()) {
            argon2id.encode(password);
            return false;
        }
        return argon2id.matches(password, hash.get());
    }

    private static String normalise(String typed) {
        return Normalizer.normalize(typed, Normalizer.Form.NFC);
    }
}
