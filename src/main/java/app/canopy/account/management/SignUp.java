package app.canopy.account.management;

import static app.canopy.schema.Tables.APP_SETTING;

import app.canopy.account.AccountTopics;
import app.canopy.platform.db.Transaction;
import org.jooq.DSLContext;

/** Whether strangers may create their own account. They may not until an admin says so. */
final class SignUp {
    private static final String NAME = "sign-up";

    private SignUp() {}

    static boolean isOpen(DSLContext sql) {
        return sql.fetchExists(APP_SETTING, APP_SETTING.NAME.eq(NAME));
    }

    static void setOpen(Transaction transaction, boolean open) {
        transaction
                .sql()
                .deleteFrom(APP_SETTING)
                .where(APP_SETTING.NAME.eq(NAME))
                .execute();
        if (open) {
            transaction
                    .sql()
                    .insertInto(APP_SETTING)
                    .set(APP_SETTING.NAME, NAME)
                    .set(APP_SETTING.SETTING, "open")
                    .execute();
        }
        transaction.changed(AccountTopics.ALL);
    }
}
