package app.canopy.account.token;

import app.canopy.account.Account;
import app.canopy.platform.language.Language;
import java.time.ZoneId;
import java.util.UUID;

/** The user for whom a valid token acts, as they are now. */
public record Bearer(Account account, Access access) {
    public UUID id() {
        return account.id();
    }

    /** A program has no browser for these two to follow. */
    public ZoneId zone() {
        return account.preferences().zone().orElse(ZoneId.of("UTC"));
    }

    public Language language() {
        return account.preferences().language().orElse(Language.ENGLISH);
    }
}
