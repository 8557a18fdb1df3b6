package app.canopy.account.password;

import static app.canopy.schema.Tables.ACCOUNT_LINK;

import app.canopy.account.Account;
import app.canopy.platform.Secrets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** The tokens of one-time links. Only their hashes are stored, so a copy of the database opens no link. */
public final class OneTimeTokens {

    public static final Duration LIFETIME = Duration.ofDays(7);

    /** Shorter, since this link opens an account that holds something. */
    static final Duration RESET_LIFETIME = Duration.ofDays(1);

    private final DSLContext sql;
    private final Instant now;

    public OneTimeTokens(DSLContext sql, Clock clock) {
        this.sql = sql;
        this.now = clock.instant();
    }

    public Invitation issueFor(Account account, @Nullable UUID admin) {
        Duration lifetime = account.status() == Account.Status.INVITED ? LIFETIME : RESET_LIFETIME;
        return new Invitation(account, issue(account.id(), admin, lifetime), lifetime);
    }

    public void revokeIssuedBy(UUID admin) {
        sql.deleteFrom(ACCOUNT_LINK).where(ACCOUNT_LINK.ISSUED_BY.eq(admin)).execute();
    }

    public void purge() {
        sql.deleteFrom(ACCOUNT_LINK).where(ACCOUNT_LINK.EXPIRES_AT.le(now)).execute();
    }

    /** Replaces the account's earlier link. With no account, it is the link that creates the first admin. */
    public String issue(@Nullable UUID account, @Nullable UUID admin, Duration lifetime) {
        revoke(account);
        return add(account, admin, lifetime);
    }

    public String add(@Nullable UUID account, @Nullable UUID admin, Duration lifetime) {
        String token = Secrets.newToken();
        sql.insertInto(ACCOUNT_LINK)
                .set(ACCOUNT_LINK.TOKEN_HASH, Secrets.hash(token))
                .set(ACCOUNT_LINK.ACCOUNT_ID, account)
                .set(ACCOUNT_LINK.ISSUED_BY, admin)
                .set(ACCOUNT_LINK.EXPIRES_AT, now.plus(lifetime))
                .execute();
        return token;
    }

    public void revoke(@Nullable UUID account) {
        sql.deleteFrom(ACCOUNT_LINK)
                .where(account == null ? ACCOUNT_LINK.ACCOUNT_ID.isNull() : ACCOUNT_LINK.ACCOUNT_ID.eq(account))
                .execute();
    }

    public boolean opensSetup(String token) {
        return sql.fetchExists(ACCOUNT_LINK, valid(token).and(ACCOUNT_LINK.ACCOUNT_ID.isNull()));
    }

    public Optional<UUID> accountOf(String token) {
        return sql.select(ACCOUNT_LINK.ACCOUNT_ID)
                .from(ACCOUNT_LINK)
                .where(valid(token))
                .fetchOptional(ACCOUNT_LINK.ACCOUNT_ID);
    }

    private Condition valid(String token) {
        return ACCOUNT_LINK.TOKEN_HASH.eq(Secrets.hash(token)).and(ACCOUNT_LINK.EXPIRES_AT.gt(now));
    }
}
