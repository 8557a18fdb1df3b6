package app.canopy.account;

import static app.canopy.schema.Tables.ACCOUNT;

import app.canopy.language.Language;
import app.canopy.platform.Refusal;
import app.canopy.schema.tables.records.AccountRecord;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** The stored accounts. */
final class Accounts {

    static final Condition ACTIVE = ACCOUNT.DISABLED.isFalse().and(ACCOUNT.PASSWORD_HASH.isNotNull());

    private final DSLContext sql;

    Accounts(DSLContext sql) {
        this.sql = sql;
    }

    Optional<Account> withId(UUID id) {
        return sql.fetchOptional(ACCOUNT, ACCOUNT.ID.eq(id)).map(Accounts::toAccount);
    }

    Optional<Account> withKey(String usernameKey) {
        return sql.fetchOptional(ACCOUNT, ACCOUNT.USERNAME_KEY.eq(usernameKey)).map(Accounts::toAccount);
    }

    /** The acting user as they are now, provided that they have the role. */
    Account require(UUID actor, Role role) {
        return withId(actor).filter(account -> account.hasRole(role)).orElseThrow(Refusal::forbidden);
    }

    List<Account> byName(int limit) {
        return sql.selectFrom(ACCOUNT)
                .orderBy(ACCOUNT.USERNAME_KEY)
                .limit(limit)
                .fetch(Accounts::toAccount);
    }

    Optional<String> passwordHash(UUID id) {
        return sql.select(ACCOUNT.PASSWORD_HASH)
                .from(ACCOUNT)
                .where(ACCOUNT.ID.eq(id))
                .fetchOptional(ACCOUNT.PASSWORD_HASH);
    }

    boolean hasActiveAdmin() {
        return sql.fetchExists(ACCOUNT, ACTIVE.and(ACCOUNT.ROLE.eq(Role.ADMIN.name())));
    }

    Account add(Username username, Role role, @Nullable String passwordHash, Instant now) {
        if (withKey(username.key()).isPresent()) {
            throw Refusal.invalid("username.taken", username.text());
        }
        var row = new AccountRecord();
        row.setId(UUID.randomUUID());
        row.setUsername(username.text());
        row.setUsernameKey(username.key());
        row.setPasswordHash(passwordHash);
        row.setRole(role.name());
        row.setDisabled(false);
        row.setScheme(Preferences.DEFAULT.scheme().name());
        row.setCreatedAt(now);
        sql.executeInsert(row);
        return toAccount(row);
    }

    void setPasswordHash(UUID id, String hash) {
        sql.update(ACCOUNT)
                .set(ACCOUNT.PASSWORD_HASH, hash)
                .where(ACCOUNT.ID.eq(id))
                .execute();
    }

    void setRole(UUID id, Role role) {
        sql.update(ACCOUNT)
                .set(ACCOUNT.ROLE, role.name())
                .where(ACCOUNT.ID.eq(id))
                .execute();
    }

    void setDisabled(UUID id, boolean disabled) {
        sql.update(ACCOUNT)
                .set(ACCOUNT.DISABLED, disabled)
                .where(ACCOUNT.ID.eq(id))
                .execute();
    }

    void setPreferences(UUID id, Preferences preferences) {
        sql.update(ACCOUNT)
                .set(ACCOUNT.SCHEME, preferences.scheme().name())
                .set(
                        ACCOUNT.LANGUAGE,
                        preferences.language().map(Language::code).orElse(null))
                .set(ACCOUNT.TIME_ZONE, preferences.zone().map(ZoneId::getId).orElse(null))
                .where(ACCOUNT.ID.eq(id))
                .execute();
    }

    private static Account toAccount(AccountRecord row) {
        Account.Status status = row.getDisabled()
                ? Account.Status.DISABLED
                : row.getPasswordHash() == null ? Account.Status.INVITED : Account.Status.ACTIVE;
        var preferences = new Preferences(
                Scheme.valueOf(row.getScheme()),
                Language.withCode(row.getLanguage()),
                Optional.ofNullable(row.getTimeZone()).map(ZoneId::of));
        return new Account(
                row.getId(), row.getUsername(), Role.valueOf(row.getRole()), status, preferences, row.getCreatedAt());
    }
}
