package app.canopy.flag;

import static app.canopy.schema.Tables.FEATURE_FLAG_USER;

import app.canopy.account.Account;
import app.canopy.account.Rights;
import app.canopy.platform.Refusal;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jooq.DSLContext;

/** The flags that are on for one user, each with its variant. */
public record Flags(Map<Flag, String> enabled) {
    public static final Flags NONE = new Flags(Map.of());

    /** For another feature's service, inside its own transaction. */
    public static Flags of(DSLContext sql, UUID actor) {
        Account account = Rights.requireUser(sql, actor);
        return new Flags(new FlagRules(sql)
                .concerning(FEATURE_FLAG_USER.ACCOUNT_ID.eq(actor)).stream()
                        .filter(rule -> rule.reaches(account))
                        .collect(Collectors.toUnmodifiableMap(FlagRule::flag, FlagRule::variant)));
    }

    public boolean isEnabled(Flag flag) {
        return enabled.containsKey(flag);
    }

    /** Empty while the flag is off. */
    public Optional<String> variant(Flag flag) {
        return Optional.ofNullable(enabled.get(flag));
    }

    public void require(Flag flag) {
        if (!isEnabled(flag)) {
            throw Refusal.invalid("flag.isOff");
        }
    }
}
