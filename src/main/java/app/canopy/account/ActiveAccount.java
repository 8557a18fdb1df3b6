package app.canopy.account;

import static app.canopy.schema.Tables.ACCOUNT;

import java.util.UUID;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** Lets another feature check its acting user inside its own query. */
public final class ActiveAccount {

    private ActiveAccount() {}

    public static Condition is(UUID actor) {
        return DSL.exists(DSL.selectOne().from(ACCOUNT).where(ACCOUNT.ID.eq(actor), Accounts.ACTIVE));
    }
}
