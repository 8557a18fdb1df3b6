package app.canopy.platform.db;

import app.canopy.platform.Message;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteException;

/** A failure of the database that is no bug, hits everyone at once, and passes when the operator has mended it. */
public enum Fault {
    UNREACHABLE,
    FULL;

    private static final Logger LOG = LoggerFactory.getLogger(Fault.class);
    private static final Duration QUIET = Duration.ofMinutes(1);
    private static final Map<Fault, Long> LOGGED_AT = new ConcurrentHashMap<>();

    /** The fault behind a failure, if there is one. It is logged, but once a minute at most. */
    public static Optional<Fault> report(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException refused) {
                Optional<Fault> fault = of(refused);
                if (fault.isPresent()) {
                    fault.get().log(refused);
                    return fault;
                }
            }
        }
        return Optional.empty();
    }

    public Message reason() {
        return switch (this) {
            case UNREACHABLE -> Message.of("error.databaseDown");
            case FULL -> Message.of("error.storageFull");
        };
    }

    private static Optional<Fault> of(SQLException failure) {
        if (failure instanceof SQLiteException sqlite) {
            // To SQLite, a quota or a limit on the size of files is just a write that failed.
            return switch (sqlite.getResultCode()) {
                case SQLITE_FULL, SQLITE_IOERR_WRITE, SQLITE_IOERR_SHMSIZE -> Optional.of(FULL);
                default -> Optional.empty();
            };
        }
        String state = Objects.toString(failure.getSQLState(), "");
        if (state.equals("53100")) {
            return Optional.of(FULL);
        }
        // PostgreSQL's codes for a broken connection, and for a server that is stopping or starting.
        return failure instanceof SQLTransientConnectionException || state.matches("08...|57P0[123]")
                ? Optional.of(UNREACHABLE)
                : Optional.empty();
    }

    private void log(SQLException cause) {
        LOGGED_AT.compute(this, (fault, last) -> {
            long now = System.nanoTime();
            if (last != null && now - last < QUIET.toNanos()) {
                return last;
            }
            LOG.error(
                    "{}: {}",
                    this == FULL ? "Writes fail for lack of space" : "Requests fail for lack of the database",
                    cause.getMessage());
            return now;
        });
    }
}
