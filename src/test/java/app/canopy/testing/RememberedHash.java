package app.canopy.testing;

import app.canopy.account.password.PasswordHashing;
import org.springframework.security.crypto.password.PasswordEncoder;

/**
 * The real Argon2id, which works out the hash of {@link Backend#PASSWORD} only once. Giving each test's users that
 * password would otherwise take longer than the tests. Any other password or hash is worked out each time.
 */
final class RememberedHash implements PasswordEncoder {
    private static final PasswordEncoder REAL = new PasswordHashing().argon2id();
    private static final String HASH = REAL.encode(Backend.PASSWORD);

    @Override
    public String encode(CharSequence password) {
        return Backend.PASSWORD.contentEquals(password) ? HASH : REAL.encode(password);
    }

    @Override
    public boolean matches(CharSequence password, String hash) {
        return (Backend.PASSWORD.contentEquals(password) && HASH.equals(hash)) || REAL.matches(password, hash);
    }
}
