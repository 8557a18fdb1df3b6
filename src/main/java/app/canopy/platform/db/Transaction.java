package app.canopy.platform.db;

import static app.canopy.schema.Tables.APP_LOCK;

import app.canopy.platform.feed.Changes;
import app.canopy.platform.feed.Topic;
import org.jooq.DSLContext;

/** One unit of writing. */
public final class Transaction {

    private final DSLContext sql;
    private final Changes changed;

    Transaction(DSLContext sql, Changes changed) {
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

    /** The same, with a detail for its listeners: see {@link Changes}. */
    public void changed(Topic topic, String detail) {
        changed.add(topic, detail);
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
