package app.canopy.account.password;

import static java.util.Objects.requireNonNull;

import app.canopy.platform.Refusal;
import app.canopy.platform.Settings;
import app.canopy.platform.TypedText;
import java.text.Normalizer;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;

/** The rules for a password, and its Argon2id hash. */
@Service
public class Passwords {
    static final int MAX_LENGTH = 256;

    /** Each hash holds 19 MiB, so this many run at once and the rest wait. */
    static final int MAX_AT_ONCE = 4;

    private static final Duration MAX_WAIT = Duration.ofSeconds(20);

    private final PasswordEncoder argon2id;
    private final Semaphore turns = new Semaphore(MAX_AT_ONCE, true);
    private final int minLength;

    Passwords(Settings settings, PasswordEncoder argon2id) {
        this.argon2id = argon2id;
        minLength = settings.password().minLength();
    }

    public int minLength() {
        return minLength;
    }

    public String hashNew(String typed, String username) {
        String password = normalise(typed);
        int length = TypedText.length(password);
        if (length < minLength) {
            throw Refusal.invalid("password.tooShort", minLength);
        }
        if (length > MAX_LENGTH) {
            throw Refusal.invalid("password.tooLong", MAX_LENGTH);
        }
        return inTurn(() -> {
            PasswordStrength strength = PasswordStrength.of(password, username);
            if (!strength.isEnough()) {
                throw Refusal.invalid(strength == PasswordStrength.NAMES ? "password.names" : "password.common");
            }
            return requireNonNull(argon2id.encode(password));
        });
    }

    /** Call it {@link #inTurn}. It takes as long without a hash as with one, so timing does not tell which names exist. */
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

    <T> T inTurn(Supplier<T> hashing) {
        try {
            if (!turns.tryAcquire(MAX_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
                throw Refusal.throttled("throttled", 1L);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Refusal.throttled("throttled", 1L);
        }
        try {
            return hashing.get();
        } finally {
            turns.release();
        }
    }

    private static String normalise(String typed) {
        return Normalizer.normalize(typed, Normalizer.Form.NFC);
    }
}
