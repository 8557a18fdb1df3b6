package app.canopy.platform.db;

import app.canopy.platform.feed.ChangeFeed;
import app.canopy.platform.feed.Changes;
import com.zaxxer.hikari.HikariDataSource;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The migrated database, and the rule that a change is published only after it is committed. */
public final class Database {

    static final String CHANGED = "changed";

    private static final Logger LOG = LoggerFactory.getLogger(Database.class);

    private final String name = UUID.randomUUID().toString();
    private final DSLContext sql;
    private final ChangeFeed feed;

    /** SQLite takes one writer at a time; queuing here is fair, where its busy time-out polls. */
    private final @Nullable Lock writer;

    @SuppressWarnings("ThreadLocalUsage") // A transaction belongs to one database.
    private final ThreadLocal<@Nullable Transaction> enclosing = new ThreadLocal<>();

    private Database(DSLContext sql, ChangeFeed feed) {
        this.sql = sql;
        this.feed = feed;
        this.writer = sql.dialect() == SQLDialect.SQLITE ? new ReentrantLock(true) : null;
    }

    public static Database open(HikariDataSource pool, ChangeFeed feed) {
        Migrations.apply(pool);
        var settings = new org.jooq.conf.Settings().withExecuteLogging(false);
        return new Database(
                DSL.using(pool, DataSources.isSqlite(pool) ? SQLDialect.SQLITE : SQLDialect.POSTGRES, settings), feed);
    }

    /** For queries outside a transaction. */
    public DSLContext sql() {
        return sql;
    }

    /** Whether other servers may be using it too, which only PostgreSQL allows. */
    public boolean isShared() {
        return writer == null;
    }

    /** Tells this server's notices from those of the others. */
    String name() {
        return name;
    }

    /** After very many rows were added, PostgreSQL would otherwise plan for the old size until it next looks itself. */
    public void refreshStatistics(Table<?>... tables) {
        if (isShared()) {
            try {
                sql.execute("analyze (skip_locked) {0}", DSL.list(tables));
            } catch (DataAccessException e) {
                LOG.warn("The statistics were left to autovacuum: {}", e.getMessage());
            }
        }
    }

    /** Runs {@code work} in a transaction, which an exception rolls back. */
    public <T> T writeResult(Function<Transaction, T> work) {
        Transaction joined = enclosing.get();
        if (joined != null) {
            return work.apply(joined);
        }
        var changed = new Changes();
        var announced = new AtomicBoolean();
        T result;
        if (writer != null) {
            writer.lock();
        }
        try {
            result = sql.transactionResult(inside -> {
                T outcome = work.apply(new Transaction(inside.dsl(), changed));
                if (isShared() && !changed.isEmpty()) {
                    new NotifyMessage(name, CHANGED, changed.asWords()).send(inside.dsl());
                    announced.set(true);
                }
                return outcome;
            });
        } catch (DataAccessException e) {
            // A commit whose answer was lost may have happened, and then every server but this one has heard of it.
            if (announced.get()) {
                changed.publishWithoutDetails(feed);
            }
            throw e;
        } finally {
            if (writer != null) {
                writer.unlock();
            }
        }
        changed.publish(feed);
        return result;
    }

    /** Makes the writes that {@code steps} starts on this thread one transaction. {@link #sql} does not see into it. */
    public <T> T allOrNothing(Supplier<T> steps) {
        if (enclosing.get() != null) {
            return steps.get();
        }
        return writeResult(transaction -> {
            enclosing.set(transaction);
            try {
                return steps.get();
            } finally {
                enclosing.remove();
            }
        });
    }

    public void write(Consumer<Transaction> work) {
        writeResult(transaction -> {
            work.accept(transaction);
            return true;
        });
    }
}
