package app.canopy.account.token;

import static app.canopy.schema.Tables.PERSONAL_TOKEN;

import app.canopy.account.AccountTopics;
import app.canopy.account.ActiveAccount;
import app.canopy.account.Rights;
import app.canopy.account.management.AccountService;
import app.canopy.platform.Refusal;
import app.canopy.platform.Secrets;
import app.canopy.platform.TypedText;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Fault;
import app.canopy.platform.jobs.Chore;
import app.canopy.schema.tables.records.PersonalTokenRecord;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.DSLContext;
import org.jooq.exception.DataAccessException;
import org.springframework.stereotype.Service;

/** The tokens that users make for their own scripts. */
@Service
public class PersonalTokens implements Chore {
    public static final String PREFIX = "canopy_pat_";
    static final int MAX_PER_ACCOUNT = 50;
    private static final int MAX_NAME_LENGTH = 100;
    private static final int MAX_DAYS = 365;

    /** An expired token stays listed for a while, to explain why a script has stopped. */
    private static final Duration LISTED_AFTER_EXPIRY = Duration.ofDays(30);

    private final Database database;
    private final AccountService accounts;
    private final Clock clock;

    PersonalTokens(Database database, AccountService accounts, Clock clock) {
        this.database = database;
        this.accounts = accounts;
        this.clock = clock;
    }

    /** Returns the secret, which cannot be had again. */
    public String create(UUID actor, String typedName, Access access, int days) {
        String name = TypedText.line(typedName);
        if (name.isEmpty() || TypedText.length(name) > MAX_NAME_LENGTH) {
            throw Refusal.invalid("tokenName.length", MAX_NAME_LENGTH);
        }
        if (days < 1 || days > MAX_DAYS) {
            throw Refusal.invalid("tokenDays.range", MAX_DAYS);
        }
        String secret = PREFIX + Secrets.newToken();
        database.write(transaction -> {
            transaction.lock("tokens");
            DSLContext sql = transaction.sql();
            Rights.requireUser(sql, actor);
            if (sql.fetchCount(PERSONAL_TOKEN, PERSONAL_TOKEN.ACCOUNT_ID.eq(actor)) >= MAX_PER_ACCOUNT) {
                throw Refusal.invalid("tokens.tooMany", MAX_PER_ACCOUNT);
            }
            sql.insertInto(PERSONAL_TOKEN)
                    .set(PERSONAL_TOKEN.ID, UUID.randomUUID())
                    .set(PERSONAL_TOKEN.ACCOUNT_ID, actor)
                    .set(PERSONAL_TOKEN.NAME, name)
                    .set(PERSONAL_TOKEN.TOKEN_HASH, Secrets.hash(secret))
                    .set(PERSONAL_TOKEN.ACCESS, access.name())
                    .set(PERSONAL_TOKEN.CREATED_AT, clock.instant())
                    .set(PERSONAL_TOKEN.EXPIRES_AT, clock.instant().plus(Duration.ofDays(days)))
                    .execute();
            transaction.changed(AccountTopics.tokensOf(actor));
        });
        return secret;
    }

    /** Newest first; none once the user is disabled. */
    public List<PersonalToken> own(UUID actor) {
        return database.sql()
                .selectFrom(PERSONAL_TOKEN)
                .where(PERSONAL_TOKEN.ACCOUNT_ID.eq(actor), ActiveAccount.is(actor))
                .orderBy(PERSONAL_TOKEN.CREATED_AT.desc(), PERSONAL_TOKEN.ID)
                .fetch(row -> new PersonalToken(
                        row.getId(),
                        row.getName(),
                        Access.valueOf(row.getAccess()),
                        row.getCreatedAt(),
                        row.getExpiresAt(),
                        Optional.ofNullable(row.getUsedAt())));
    }

    public void revoke(UUID actor, UUID id) {
        database.write(transaction -> {
            Rights.requireUser(transaction.sql(), actor);
            int revoked = transaction
                    .sql()
                    .deleteFrom(PERSONAL_TOKEN)
                    .where(PERSONAL_TOKEN.ID.eq(id), PERSONAL_TOKEN.ACCOUNT_ID.eq(actor))
                    .execute();
            if (revoked == 0) {
                throw Refusal.notFound("tokens.gone");
            }
            transaction.changed(AccountTopics.tokensOf(actor));
        });
    }

    public Optional<Bearer> bearerOf(String secret) {
        return database.sql()
                .fetchOptional(
                        PERSONAL_TOKEN,
                        PERSONAL_TOKEN.TOKEN_HASH.eq(Secrets.hash(secret)),
                        PERSONAL_TOKEN.EXPIRES_AT.gt(clock.instant()))
                .flatMap(row -> accounts.own(row.getAccountId()).map(account -> {
                    try {
                        noteUse(row);
                    } catch (DataAccessException e) {
                        // Reading goes on when the disk is full.
                        if (Fault.report(e).isEmpty()) {
                            throw e;
                        }
                    }
                    return new Bearer(account, Access.valueOf(row.getAccess()));
                }));
    }

    @Override
    public void run() {
        database.write(transaction -> transaction
                .sql()
                .deleteFrom(PERSONAL_TOKEN)
                .where(PERSONAL_TOKEN.EXPIRES_AT.lt(clock.instant().minus(LISTED_AFTER_EXPIRY)))
                .execute());
    }

    /** Once a minute at most, so that reading does not become writing. */
    private void noteUse(PersonalTokenRecord row) {
        Instant now = clock.instant();
        if (row.getUsedAt() == null
                || row.getUsedAt().plus(Duration.ofMinutes(1)).isBefore(now)) {
            database.write(transaction -> {
                transaction
                        .sql()
                        .update(PERSONAL_TOKEN)
                        .set(PERSONAL_TOKEN.USED_AT, now)
                        .where(PERSONAL_TOKEN.ID.eq(row.getId()))
                        .execute();
                transaction.changed(AccountTopics.tokensOf(row.getAccountId()));
            });
        }
    }
}
