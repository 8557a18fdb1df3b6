package app.canopy.account;

import static app.canopy.schema.Tables.ACCOUNT_LINK;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** The tokens of one-time links. Only their hashes are stored, so a copy of the database opens no link. */
final class Links {

    static final Duration LIFETIME = Duration.ofDays(7);

    private static final SecureRandom RANDOM = new SecureRandom();

    private final DSLContext sql;
    private final Instant now;

    Links(DSLContext sql, Clock clock) {
        this.sql = sql;
        this.now = clock.instant();
    }

    /** Replaces the account's earlier link. With no account, it is the link that creates the first admin. */
    String issue(@Nullable UUID account) {
        revoke(account);
        byte[] random = new byte[32];
        RANDOM.nextBytes(random);
        String token = Base64.getUrlEncoder().withoutPadding().encodeToString(random);
        sql.insertInto(ACCOUNT_LINK)
                .set(ACCOUNT_LINK.TOKEN_HASH, hash(token))
                .set(ACCOUNT_LINK.ACCOUNT_ID, account)
                .set(ACCOUNT_LINK.EXPIRES_AT, now.plus(LIFETIME))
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
        return ACCOUNT_LINK.TOKEN_HASH.eq(hash(token)).and(ACCOUNT_LINK.EXPIRES_AT.gt(now));
    }

    private static String hash(String token) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(token.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
