package app.canopy.account;

import app.canopy.platform.Refusal;
import java.util.UUID;
import org.jooq.DSLContext;

/** The check at the start of a service call: it gives the acting user as they are now, or refuses. */
public final class Rights {
    private Rights() {}

    public static Account requireUser(DSLContext sql, UUID actor) {
        return new Accounts(sql).withId(actor).filter(Account::isActive).orElseThrow(Refusal::forbidden);
    }

    public static Account require(DSLContext sql, UUID actor, Permission permission) {
        return new Accounts(sql)
                .withId(actor)
                .filter(account -> account.hasPermission(permission))
                .orElseThrow(Refusal::forbidden);
    }
}
