package app.canopy.account.signin;

import static app.canopy.schema.Tables.PERSONAL_TOKEN;
import static app.canopy.schema.Tables.SIGN_IN;

import app.canopy.account.AccountTopics;
import app.canopy.account.Caller;
import app.canopy.platform.Secrets;
import app.canopy.platform.Settings;
import app.canopy.platform.db.Transaction;
import app.canopy.schema.tables.records.SignInRecord;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** The stored sign-ins. */
public final class SignIns {
    static final int MAX_PER_ACCOUNT = 100;

    private final DSLContext sql;
    private final Settings.Session limits;
    private final UnsavedActivity unsaved;
    private final Instant now;

    SignIns(DSLContext sql, Settings.Session limits, UnsavedActivity unsaved, Clock clock) {
        this.unsaved = unsaved;
        this.sql = sql;
        this.limits = limits;
        this.now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }

    /** Ends the sign-ins of an account that match, in every open tab too. */
    static void end(Transaction transaction, UUID account, Condition which) {
        transaction
                .sql()
                .deleteFrom(SIGN_IN)
                .where(SIGN_IN.ACCOUNT_ID.eq(account), which)
                .execute();
        transaction.changed(SignIn.topicOf(account));
    }

    /** Revokes the personal tokens too, since whoever had broken in could have made one. */
    public static void endAll(Transaction transaction, UUID account) {
        end(transaction, account, DSL.noCondition());
        transaction
                .sql()
                .deleteFrom(PERSONAL_TOKEN)
                .where(PERSONAL_TOKEN.ACCOUNT_ID.eq(account))
                .execute();
        transaction.changed(AccountTopics.tokensOf(account));
    }

    /** Those that have not timed out, last used first. */
    List<SignIn> live(Condition which) {
        return sql
                .selectFrom(SIGN_IN)
                .where(which)
                .orderBy(SIGN_IN.ACTIVE_AT.desc(), SIGN_IN.ID)
                .fetch(this::toSignIn)
                .stream()
                .filter(signIn -> now.isBefore(signIn.endsAt()))
                .toList();
    }

    Optional<SignIn> live(UUID id) {
        return sql.fetchOptional(SIGN_IN, SIGN_IN.ID.eq(id))
                .map(this::toSignIn)
                .filter(signIn -> now.isBefore(signIn.endsAt()));
    }

    SignIn add(UUID account, SignIn.Kind kind, Caller caller, Optional<String> secret) {
        var row = new SignInRecord();
        row.setId(UUID.randomUUID());
        row.setAccountId(account);
        row.setKind(kind.name());
        row.setAddress(caller.address());
        row.setDevice(caller.device());
        row.setCreatedAt(now);
        row.setActiveAt(now);
        row.setTokenHash(secret.map(Secrets::hash).orElse(null));
        sql.executeInsert(row);
        return toSignIn(row);
    }

    void touch(UUID id) {
        touch(id, now);
    }

    void touch(UUID id, Instant at) {
        sql.update(SIGN_IN).set(SIGN_IN.ACTIVE_AT, at).where(SIGN_IN.ID.eq(id)).execute();
    }

    void purge() {
        Condition browser = SIGN_IN.KIND.eq(SignIn.Kind.BROWSER.name());
        sql.deleteFrom(SIGN_IN)
                .where(browser.and(SIGN_IN.ACTIVE_AT
                        .lt(now.minus(limits.idleTimeout()))
                        .or(SIGN_IN.CREATED_AT.lt(now.minus(limits.absoluteTimeout())))))
                .or(browser.not().and(SIGN_IN.CREATED_AT.lt(now.minus(limits.rememberFor()))))
                .execute();
    }

    private SignIn toSignIn(SignInRecord row) {
        SignIn.Kind kind = SignIn.Kind.valueOf(row.getKind());
        boolean browser = kind == SignIn.Kind.BROWSER;
        Instant latest = row.getCreatedAt().plus(browser ? limits.absoluteTimeout() : limits.rememberFor());
        Instant activeAt = unsaved.latest(row.getId(), row.getActiveAt());
        Instant idle = activeAt.plus(limits.idleTimeout());
        boolean byIdling = browser && idle.isBefore(latest);
        return new SignIn(
                row.getId(),
                row.getAccountId(),
                kind,
                new Caller(row.getAddress(), row.getDevice()),
                row.getCreatedAt(),
                activeAt,
                byIdling ? idle : latest,
                byIdling);
    }
}
