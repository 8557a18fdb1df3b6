package app.canopy.flag;

import app.canopy.account.Account;
import app.canopy.account.Role;
import app.canopy.platform.Secrets;
import java.util.HexFormat;
import java.util.Set;
import java.util.UUID;

/** Who gets a flag. Of the roles, usernames and percentage, only the one that {@code audience} names counts. */
public record FlagRule(
        Flag flag, Audience audience, Set<Role> roles, Set<String> usernames, int percentage, String variant) {
    public enum Audience {
        EVERYONE,
        NOBODY,
        ROLES,
        USERS,
        PERCENTAGE
    }

    public static FlagRule of(Flag flag, Audience audience) {
        return new FlagRule(
                flag, audience, Set.of(), Set.of(), 0, flag.variants().getFirst());
    }

    boolean reaches(Account account) {
        return switch (audience) {
            case EVERYONE -> true;
            case NOBODY -> false;
            case ROLES -> roles.contains(account.role());
            case USERS -> usernames.contains(account.username());
            case PERCENTAGE -> bucketOf(flag, account.id()) < percentage;
        };
    }

    /** From 0 to 99, the same on every server and start, so raising a percentage only ever adds users. */
    static int bucketOf(Flag flag, UUID account) {
        return (int) (HexFormat.fromHexDigitsToLong(Secrets.hash(flag + "/" + account), 0, 12) % 100);
    }
}
