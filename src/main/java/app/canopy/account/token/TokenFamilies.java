package app.canopy.account.token;

import static app.canopy.schema.Tables.API_TOKEN;
import static app.canopy.schema.Tables.SIGN_IN;

import app.canopy.account.Caller;
import app.canopy.account.Rights;
import app.canopy.account.management.AccountService;
import app.canopy.account.signin.SignIn;
import app.canopy.account.signin.SignInService;
import app.canopy.audit.AuditEvent;
import app.canopy.audit.AuditTrail;
import app.canopy.platform.Secrets;
import app.canopy.platform.Settings;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Transaction;
import app.canopy.platform.jobs.Chore;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.springframework.stereotype.Service;

/** Signs programs in with short-lived access tokens and rotating refresh tokens. */
@Service
public class TokenFamilies implements Chore {
    /** Refreshing every quarter of an hour for a month leaves under a third of this. */
    static final int MAX_TOKENS = 10_000;

    private static final Condition IS_REFRESH = API_TOKEN.EXPIRES_AT.isNull();

    private final Database database;
    private final SignInService signIns;
    private final AccountService accounts;
    private final AuditTrail audit;
    private final Settings.Api limits;
    private final Clock clock;

    TokenFamilies(
            Database database,
            SignInService signIns,
            AccountService accounts,
            AuditTrail audit,
            Settings settings,
            Clock clock) {
        this.database = database;
        this.signIns = signIns;
        this.accounts = accounts;
        this.audit = audit;
        this.limits = settings.api();
        this.clock = clock;
    }

    /** Empty for a wrong name, a wrong password and a disabled account alike; refused when throttled. */
    public Optional<TokenPair> signIn(String username, String password, Caller caller) {
        return signIns.signIn(username, password, caller, SignIn.Kind.API)
                .map(SignInService.Admission::signIn)
                .flatMap(signIn -> database.writeResult(transaction ->
                        lock(transaction, signIn) ? Optional.of(issue(transaction, signIn)) : Optional.empty()));
    }

    /** A token that was replaced longer ago than the grace period has been copied, so its whole family ends. */
    public Optional<TokenPair> refresh(String refreshToken, Caller caller) {
        return signInOf(refreshToken, IS_REFRESH)
                .flatMap(signIn ->
                        database.writeResult(transaction -> rotate(transaction, signIn, refreshToken, caller)));
    }

    /** Does nothing for a token that is unknown or has ended already. */
    public void signOut(String refreshToken) {
        signInOf(refreshToken, IS_REFRESH).ifPresent(signIn -> signIns.end(signIn.account(), signIn.id()));
    }

    public Optional<Bearer> bearerOf(String accessToken) {
        return signInOf(accessToken, API_TOKEN.EXPIRES_AT.gt(clock.instant()))
                .flatMap(signIn -> accounts.own(signIn.account()))
                .map(account -> new Bearer(account, Access.READ_WRITE));
    }

    @Override
    public void run() {
        database.write(transaction -> transaction
                .sql()
                .deleteFrom(API_TOKEN)
                .where(API_TOKEN.EXPIRES_AT.le(clock.instant()))
                .execute());
    }

    private Optional<SignIn> signInOf(String token, Condition kind) {
        return database.sql()
                .select(API_TOKEN.SIGN_IN_ID)
                .from(API_TOKEN)
                .where(is(token), kind)
                .fetchOptional(API_TOKEN.SIGN_IN_ID)
                .flatMap(signIns::current);
    }

    private Optional<TokenPair> rotate(Transaction transaction, SignIn signIn, String token, Caller caller) {
        // Taken before the wait for the row, which must not use up the grace period.
        Instant now = clock.instant();
        if (!lock(transaction, signIn)) {
            return Optional.empty();
        }
        DSLContext sql = transaction.sql();
        Condition family = API_TOKEN.SIGN_IN_ID.eq(signIn.id());
        Instant replacedAt = sql.fetchSingle(API_TOKEN, is(token)).getReplacedAt();
        if (replacedAt == null) {
            // Those handed out together are replaced together, so that a family cannot split in two for good.
            sql.update(API_TOKEN)
                    .set(API_TOKEN.REPLACED_AT, now)
                    .where(family, IS_REFRESH, API_TOKEN.REPLACED_AT.isNull())
                    .execute();
        } else if (now.isAfter(replacedAt.plus(limits.refreshGrace()))) {
            String username = Rights.requireUser(sql, signIn.account()).username();
            audit.record(transaction, AuditEvent.Kind.TOKEN_REUSED, "", username, caller.address());
            return end(transaction, signIn);
        }
        return sql.fetchCount(API_TOKEN, family) >= MAX_TOKENS
                ? end(transaction, signIn)
                : Optional.of(issue(transaction, signIn));
    }

    /** Makes the callers of one family take turns; false if it has ended meanwhile. */
    private boolean lock(Transaction transaction, SignIn signIn) {
        return transaction
                        .sql()
                        .update(SIGN_IN)
                        .set(SIGN_IN.ACTIVE_AT, clock.instant())
                        .where(SIGN_IN.ID.eq(signIn.id()))
                        .execute()
                == 1;
    }

    private TokenPair issue(Transaction transaction, SignIn signIn) {
        var pair = new TokenPair(
                "canopy_at_" + Secrets.newToken(), "canopy_rt_" + Secrets.newToken(), limits.accessTokenLifetime());
        transaction
                .sql()
                .insertInto(API_TOKEN)
                .set(API_TOKEN.TOKEN_HASH, Secrets.hash(pair.accessToken()))
                .set(API_TOKEN.SIGN_IN_ID, signIn.id())
                .set(API_TOKEN.EXPIRES_AT, clock.instant().plus(pair.accessLifetime()))
                .execute();
        transaction
                .sql()
                .insertInto(API_TOKEN)
                .set(API_TOKEN.TOKEN_HASH, Secrets.hash(pair.refreshToken()))
                .set(API_TOKEN.SIGN_IN_ID, signIn.id())
                .execute();
        return pair;
    }

    private static Optional<TokenPair> end(Transaction transaction, SignIn signIn) {
        transaction.sql().deleteFrom(SIGN_IN).where(SIGN_IN.ID.eq(signIn.id())).execute();
        transaction.changed(SignIn.topicOf(signIn.account()));
        return Optional.empty();
    }

    private static Condition is(String token) {
        return API_TOKEN.TOKEN_HASH.eq(Secrets.hash(token));
    }
}
