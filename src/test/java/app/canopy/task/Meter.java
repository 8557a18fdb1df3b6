package app.canopy.task;

import java.sql.Connection;
import java.sql.SQLException;
import org.jooq.DSLContext;
import org.jooq.ExecuteContext;
import org.jooq.ExecuteListener;
import org.jooq.ExecuteListenerProvider;
import org.jooq.SQLDialect;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConnection;

/** Measures what work costs the database, by counts that do not depend on the machine. */
final class Meter implements ExecuteListener {
    /**
     * @param rows how many came back to the program
     * @param effort the rows that PostgreSQL read, or a tenth of the instructions that SQLite ran
     */
    record Cost(int statements, int rows, long effort, String dearest) {}

    private int statements;
    private int rows;
    private long effort;
    private long effortBefore;
    private long highest;
    private String dearest = "";
    private boolean ownTransaction;

    private Meter() {}

    static Cost of(DSLContext sql, Runnable work) {
        var meter = new Meter();
        ExecuteListenerProvider[] usual = sql.configuration().executeListenerProviders();
        sql.configuration().set(meter);
        try {
            work.run();
        } finally {
            sql.configuration().set(usual);
        }
        return new Cost(meter.statements, meter.rows, meter.effort, meter.dearest);
    }

    @Override
    public void executeStart(ExecuteContext context) {
        statements++;
        effortBefore = effort;
        try {
            Connection connection = context.connection();
            if (context.family() == SQLDialect.SQLITE) {
                ProgressHandler.setHandler(connection.unwrap(SQLiteConnection.class), 10, new ProgressHandler() {
                    @Override
                    protected int progress() {
                        effort++;
                        return 0;
                    }
                });
            } else {
                // The server's counters hold still only inside a transaction.
                ownTransaction = connection.getAutoCommit();
                connection.setAutoCommit(false);
                effort -= rowsRead(connection);
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void executeEnd(ExecuteContext context) {
        try {
            if (context.family() == SQLDialect.POSTGRES) {
                effort += rowsRead(context.connection());
                context.connection().setAutoCommit(ownTransaction);
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void recordEnd(ExecuteContext context) {
        rows++;
    }

    @Override
    public void end(ExecuteContext context) {
        if (effort - effortBefore > highest) {
            highest = effort - effortBefore;
            dearest = context.dsl().renderInlined(context.query());
        }
    }

    private static long rowsRead(Connection connection) throws SQLException {
        try (var statement = connection.createStatement();
                var result = statement.executeQuery(
                        "select sum(seq_tup_read + idx_tup_fetch) from pg_stat_xact_user_tables")) {
            result.next();
            return result.getLong(1);
        }
    }
}
