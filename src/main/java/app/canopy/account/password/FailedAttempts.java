package app.canopy.account.password;

import static app.canopy.schema.Tables.ACCOUNT;
import static app.canopy.schema.Tables.ATTEMPT;
import static app.canopy.schema.Tables.KNOWN_ADDRESS;

import app.canopy.account.Account;
import app.canopy.account.Caller;
import app.canopy.account.Username;
import app.canopy.platform.Refusal;
import app.canopy.platform.Secrets;
import app.canopy.platform.db.Transaction;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;

/** Counts failed password checks in the database, so that the limits hold across restarts and servers. */
public final class FailedAttempts {
    static final Duration WINDOW = Duration.ofMinutes(5);
    static final Duration ACCOUNT_WINDOW = Duration.ofMinutes(15);
    private static final Duration KNOWN_FOR = Duration.ofDays(90);
    private static final int PER_ACCOUNT_AND_NETWORK = 5;
    private static final int PER_NETWORK = 9;
    private static final int PER_ACCOUNT = 9;

    private final DSLContext sql;
    private final Instant now;

    public FailedAttempts(DSLContext sql, Clock clock) {
        this.sql = sql;
        this.now = clock.instant();
    }

    /** A name that does not exist is throttled like one that does. */
    public void requireAllowed(String usernameKey, Caller caller) {
        Condition name = named(usernameKey);
        Condition network = ATTEMPT.NETWORK.eq(caller.network());
        requireBelow(PER_ACCOUNT_AND_NETWORK, name.and(network), WINDOW);
        requireBelow(PER_NETWORK, network, WINDOW);
        boolean known = sql.fetchExists(
                KNOWN_ADDRESS.join(ACCOUNT).on(ACCOUNT.ID.eq(KNOWN_ADDRESS.ACCOUNT_ID)),
                ACCOUNT.USERNAME_KEY.eq(usernameKey).and(KNOWN_ADDRESS.NETWORK.eq(caller.network())));
        if (!known) {
            requireBelow(PER_ACCOUNT, name, ACCOUNT_WINDOW);
        }
    }

    /** Counts an attempt before its outcome is known, so that guesses sent together gain nothing. */
    public static void begin(Transaction transaction, Clock clock, String usernameKey, Caller caller) {
        transaction.lock("attempts");
        var attempts = new FailedAttempts(transaction.sql(), clock);
        attempts.requireAllowed(usernameKey, caller);
        transaction
                .sql()
                .insertInto(ATTEMPT)
                .set(ATTEMPT.ID, UUID.randomUUID())
                .set(ATTEMPT.NAME_HASH, Secrets.hash(usernameKey))
                .set(ATTEMPT.NETWORK, caller.network())
                .set(ATTEMPT.MADE_AT, attempts.now)
                .execute();
    }

    /** Forgives the failures of this account from this network, and no others. */
    void succeeded(Account account, Caller caller) {
        sql.deleteFrom(ATTEMPT)
                .where(named(Username.keyOf(account.username())), ATTEMPT.NETWORK.eq(caller.network()))
                .execute();
        know(account.id(), caller);
    }

    public void know(UUID account, Caller caller) {
        sql.insertInto(KNOWN_ADDRESS)
                .set(KNOWN_ADDRESS.ACCOUNT_ID, account)
                .set(KNOWN_ADDRESS.NETWORK, caller.network())
                .set(KNOWN_ADDRESS.USED_AT, now)
                .onConflict(KNOWN_ADDRESS.ACCOUNT_ID, KNOWN_ADDRESS.NETWORK)
                .doUpdate()
                .set(KNOWN_ADDRESS.USED_AT, now)
                .execute();
    }

    /** For someone who has just proved by a link that the account is theirs. */
    public void forgive(Account account, Caller caller) {
        know(account.id(), caller);
        sql.deleteFrom(ATTEMPT).where(named(Username.keyOf(account.username()))).execute();
    }

    public void purge() {
        sql.deleteFrom(ATTEMPT)
                .where(ATTEMPT.MADE_AT.lt(now.minus(ACCOUNT_WINDOW)))
                .execute();
        sql.deleteFrom(KNOWN_ADDRESS)
                .where(KNOWN_ADDRESS.USED_AT.lt(now.minus(KNOWN_FOR)))
                .execute();
    }

    private static Condition named(String usernameKey) {
        return ATTEMPT.NAME_HASH.eq(Secrets.hash(usernameKey));
    }

    private void requireBelow(int limit, Condition which, Duration window) {
        sql.select(ATTEMPT.MADE_AT)
                .from(ATTEMPT)
                .where(which, ATTEMPT.MADE_AT.gt(now.minus(window)))
                .orderBy(ATTEMPT.MADE_AT.desc())
                .limit(1)
                .offset(limit - 1)
                .fetchOptional(ATTEMPT.MADE_AT)
                .ifPresent(oldest -> {
                    long minutes = Math.ceilDiv(
                            Duration.between(now, oldest.plus(window)).toMillis(),
                            Duration.ofMinutes(1).toMillis());
                    throw Refusal.throttled("throttled", minutes);
                });
    }
}
