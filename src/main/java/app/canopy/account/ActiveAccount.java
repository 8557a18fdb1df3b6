package app.canopy.account;

import static app.canopy.schema.Tables.ACCOUNT;

import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;

/** What another feature may ask about accounts inside its own queries. */
public final class ActiveAccount {

    private ActiveAccount() {}

    public static Optional<UUID> invitedOrActive(DSLContext sql, String username) {
        return new Accounts(sql)
                .withKey(Username.keyOf(username))
                .filter(account -> account.status() != Account.Status.DISABLED)
                .map(Account::id);
    }

    public static Condition is(UUID actor) {
        return is(DSL.val(actor));
    }

    public static Condition is(Field<UUID> actor) {
        return DSL.exists(DSL.selectOne().from(ACCOUNT).where(ACCOUNT.ID.eq(actor), Accounts.ACTIVE));
    }
}
