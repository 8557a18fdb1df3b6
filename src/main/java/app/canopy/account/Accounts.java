package app.canopy.account;

import static app.canopy.schema.Tables.ACCOUNT;

import app.canopy.platform.Refusal;
import app.canopy.platform.db.Slice;
import app.canopy.platform.language.Language;
import app.canopy.schema.tables.records.AccountRecord;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The stored accounts. */
public final class Accounts {
    static final Condition ACTIVE = ACCOUNT.DISABLED.isFalse().and(ACCOUNT.PASSWORD_HASH.isNotNull());

    private final DSLContext sql;

    public Accounts(DSLContext sql) {
        this.sql = sql;
    }

    public Optional<Account> withId(UUID id) {
        return sql.fetchOptional(ACCOUNT, ACCOUNT.ID.eq(id)).map(Accounts::toAccount);
    }

    public Optional<Account> withKey(String usernameKey) {
        return sql.fetchOptional(ACCOUNT, ACCOUNT.USERNAME_KEY.eq(usernameKey)).map(Accounts::toAccount);
    }

    /** By username, those whose username or display name holds {@code words} in any case. */
    public Slice<Account> search(String words, int page) {
        String key = Username.keyOf(words);
        Condition which = key.isEmpty()
                ? DSL.noCondition()
                : DSL.position(ACCOUNT.USERNAME_KEY, key)
                        .gt(0)
                        .or(DSL.position(ACCOUNT.DISPLAY_NAME_KEY, key).gt(0));
        return Slice.of(
                page,
                sql.fetchCount(ACCOUNT, which),
                offset -> sql.selectFrom(ACCOUNT)
                        .where(which)
                        .orderBy(ACCOUNT.USERNAME_KEY)
                        .limit(Slice.SIZE)
                        .offset(offset)
                        .fetch(Accounts::toAccount));
    }

    public Optional<String> passwordHash(UUID id) {
        return sql.select(ACCOUNT.PASSWORD_HASH)
                .from(ACCOUNT)
                .where(ACCOUNT.ID.eq(id))
                .fetchOptional(ACCOUNT.PASSWORD_HASH);
    }

    public boolean hasActiveAdmin() {
        return sql.fetchExists(ACCOUNT, ACTIVE.and(ACCOUNT.ROLE.eq(Role.ADMIN.name())));
    }

    public Account add(Username username, Role role, @Nullable String passwordHash, Instant now) {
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
        row.setCreatedAt(now);
        put(row, Preferences.DEFAULT);
        sql.executeInsert(row);
        return toAccount(row);
    }

    public <V> void set(UUID id, Field<V> column, V value) {
        sql.update(ACCOUNT).set(column, value).where(ACCOUNT.ID.eq(id)).execute();
    }

    public void setDisplayName(UUID id, Optional<String> name) {
        sql.update(ACCOUNT)
                .set(ACCOUNT.DISPLAY_NAME, name.orElse(null))
                .set(ACCOUNT.DISPLAY_NAME_KEY, name.map(Username::keyOf).orElse(null))
                .where(ACCOUNT.ID.eq(id))
                .execute();
    }

    public void setPreferences(UUID id, Preferences preferences) {
        var row = new AccountRecord();
        put(row, preferences);
        sql.executeUpdate(row, ACCOUNT.ID.eq(id));
    }

    public void delete(UUID id) {
        sql.deleteFrom(ACCOUNT).where(ACCOUNT.ID.eq(id)).execute();
    }

    private static void put(AccountRecord row, Preferences preferences) {
        row.setScheme(preferences.scheme().name());
        row.setAccent(preferences.display().accent().name());
        row.setTextSize(preferences.display().textSize().name());
        row.setHighContrast(preferences.display().highContrast().name());
        row.setReducedMotion(preferences.display().reducedMotion().name());
        row.setLanguage(preferences.language().map(Language::code).orElse(null));
        row.setTimeZone(preferences.zone().map(ZoneId::getId).orElse(null));
        row.setFirstDay(preferences.firstDay().map(DayOfWeek::name).orElse(null));
    }

    private static Account toAccount(AccountRecord row) {
        Account.Status status = row.getDisabled()
                ? Account.Status.DISABLED
                : row.getPasswordHash() == null ? Account.Status.INVITED : Account.Status.ACTIVE;
        var preferences = new Preferences(
                Scheme.valueOf(row.getScheme()),
                new Display(
                        Display.Accent.valueOf(row.getAccent()),
                        Display.TextSize.valueOf(row.getTextSize()),
                        Display.Switch.valueOf(row.getHighContrast()),
                        Display.Switch.valueOf(row.getReducedMotion())),
                Language.withCode(row.getLanguage()),
                Optional.ofNullable(row.getTimeZone()).map(ZoneId::of),
                Optional.ofNullable(row.getFirstDay()).map(DayOfWeek::valueOf));
        return new Account(
                row.getId(),
                row.getUsername(),
                Optional.ofNullable(row.getDisplayName()),
                Role.valueOf(row.getRole()),
                status,
                preferences,
                row.getCreatedAt());
    }
}
