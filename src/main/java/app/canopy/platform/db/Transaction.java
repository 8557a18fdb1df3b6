package app.canopy.platform.db;

import static app.canopy.schema.Tables.APP_LOCK;

import app.canopy.platform.feed.Topic;
import java.util.Set;
import org.jooq.DSLContext;

/** One unit of writing. */
public final class Transaction {

    private final DSLContext sql;
    private final Set<Topic> changed;

    Transaction(DSLContext sql, Set<Topic> changed) {
        this.sql = sql;
        this.changed = changed;
    }

    public DSLContext sql() {
        return sql;
    }

    /** Publishes a topic, on every server, once the transaction has committed. */
    public void changed(Topic topic) {
        changed.add(topic);
    }

    /** Waits until no other transaction, on any server, holds the named lock, and holds it to the end. */
    public void lock(String name) {
        int rows = sql.update(APP_LOCK)
                .set(APP_LOCK.TAKEN, APP_LOCK.TAKEN.plus(1))
                .where(APP_LOCK.NAME.eq(name))
                .execute();
        if (rows != 1) {
            throw new IllegalArgumentException("No migration has added a lock named " + name);
        }
    }
}
