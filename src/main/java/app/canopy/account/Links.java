package app.canopy.account;

import static app.canopy.schema.Tables.ACCOUNT_LINK;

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
final class Links {

    static final Duration LIFETIME = Duration.ofDays(7);

    /** Shorter, since this link opens an account that holds something. */
    static final Duration RESET_LIFETIME = Duration.ofDays(1);

    private final DSLContext sql;
    private final Instant now;

    Links(DSLContext sql, Clock clock) {
        this.sql = sql;
        this.now = clock.instant();
    }

    Invitation issueFor(Account account, @Nullable UUID admin) {
        Duration lifetime = account.status() == Account.Status.INVITED ? LIFETIME : RESET_LIFETIME;
        return new Invitation(account, issue(account.id(), admin, lifetime), lifetime);
    }

    void revokeIssuedBy(UUID admin) {
        sql.deleteFrom(ACCOUNT_LINK).where(ACCOUNT_LINK.ISSUED_BY.eq(admin)).execute();
    }

    void purge() {
        sql.deleteFrom(ACCOUNT_LINK).where(ACCOUNT_LINK.EXPIRES_AT.le(now)).execute();
    }

    /** Replaces the account's earlier link. With no account, it is the link that creates the first admin. */
    String issue(@Nullable UUID account, @Nullable UUID admin, Duration lifetime) {
        revoke(account);
        return add(account, admin, lifetime);
    }

    String add(@Nullable UUID account, @Nullable UUID admin, Duration lifetime) {
        String token = Secrets.newToken();
        sql.insertInto(ACCOUNT_LINK)
                .set(ACCOUNT_LINK.TOKEN_HASH, Secrets.hash(token))
                .set(ACCOUNT_LINK.ACCOUNT_ID, account)
                .set(ACCOUNT_LINK.ISSUED_BY, admin)
                .set(ACCOUNT_LINK.EXPIRES_AT, now.plus(lifetime))
                .execute();
        return token;
    }

    void revoke(@Nullable UUID account) {
        sql.deleteFrom(ACCOUNT_LINK)
                .where(account == null ? ACCOUNT_LINK.ACCOUNT_ID.isNull() : ACCOUNT_LINK.ACCOUNT_ID.eq(account))
                .execute();
    }

    boolean opensSetup(String token) {
        return sql.fetchExists(ACCOUNT_LINK, valid(token).and(ACCOUNT_LINK.ACCOUNT_ID.isNull()));
    }

    Optional<UUID> accountOf(String token) {
        return sql.select(ACCOUNT_LINK.ACCOUNT_ID)
                .from(ACCOUNT_LINK)
                .where(valid(token))
                .fetchOptional(ACCOUNT_LINK.ACCOUNT_ID);
    }

    private Condition valid(String token) {
        return ACCOUNT_LINK.TOKEN_HASH.eq(Secrets.hash(token)).and(ACCOUNT_LINK.EXPIRES_AT.gt(now));
    }
}
