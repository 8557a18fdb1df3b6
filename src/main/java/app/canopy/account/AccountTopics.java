package app.canopy.account;

import app.canopy.platform.db.Transaction;
import app.canopy.platform.feed.Topic;
import java.util.UUID;

/** What a change to an account publishes. */
public final class AccountTopics {

    /** The list that admins see. */
    public static final Topic ALL = new Topic("accounts");

    /** Names the lock under which accounts are added or lose their rights. */
    public static final String LOCK = "accounts";

    private AccountTopics() {}

    public static Topic of(UUID account) {
        return Topic.of("account", account);
    }

    /** One of an account's personal tokens was made, used or revoked. */
    public static Topic tokensOf(UUID account) {
        return Topic.of("tokens", account);
    }

    public static void changed(Transaction transaction, UUID account) {
        transaction.changed(of(account));
        transaction.changed(ALL);
    }
}
