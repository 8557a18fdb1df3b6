package app.canopy.account.password;

import app.canopy.account.Account;
import java.time.Duration;

/** The one-time token with which a user chooses a password. It is shown once and cannot be looked up. */
public record Invitation(Account account, String token, Duration validFor) {

    @Override
    public String toString() {
        return "Invitation[" + account.username() + "]";
    }
}
