package app.canopy.flag;

import static app.canopy.schema.Tables.ACCOUNT;
import static app.canopy.schema.Tables.FEATURE_FLAG;
import static app.canopy.schema.Tables.FEATURE_FLAG_USER;

import app.canopy.account.Role;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;

/** The stored rules. */
final class FlagRules {
    private final DSLContext sql;

    FlagRules(DSLContext sql) {
        this.sql = sql;
    }

    /** One rule for each flag, with those of its named users that match. */
    List<FlagRule> concerning(Condition users) {
        Map<String, List<String>> names = sql.select(FEATURE_FLAG_USER.FLAG, ACCOUNT.USERNAME)
                .from(FEATURE_FLAG_USER)
                .join(ACCOUNT)
                .on(ACCOUNT.ID.eq(FEATURE_FLAG_USER.ACCOUNT_ID))
                .where(users)
                .fetchGroups(FEATURE_FLAG_USER.FLAG, ACCOUNT.USERNAME);
        var rows = sql.selectFrom(FEATURE_FLAG).fetchMap(FEATURE_FLAG.NAME);
        return Stream.of(Flag.values())
                .map(flag -> Optional.ofNullable(rows.get(flag.name()))
                        .map(row -> new FlagRule(
                                flag,
                                FlagRule.Audience.valueOf(row.getAudience()),
                                Stream.of(Role.values())
                                        .filter(role -> row.getRoles().contains(role.name()))
                                        .collect(Collectors.toSet()),
                                Set.copyOf(names.getOrDefault(flag.name(), List.of())),
                                row.getPercentage(),
                                row.getVariant()))
                        .orElseGet(() -> FlagRule.of(
                                flag, flag.onByDefault ? FlagRule.Audience.EVERYONE : FlagRule.Audience.NOBODY)))
                .toList();
    }

    void save(FlagRule rule, Set<UUID> users) {
        String name = rule.flag().name();
        var row = sql.newRecord(FEATURE_FLAG);
        row.setName(name);
        row.setAudience(rule.audience().name());
        row.setRoles(rule.roles().stream().map(Role::name).sorted().collect(Collectors.joining(" ")));
        row.setPercentage(rule.percentage());
        row.setVariant(rule.variant());
        sql.insertInto(FEATURE_FLAG)
                .set(row)
                .onConflict(FEATURE_FLAG.NAME)
                .doUpdate()
                .set(row)
                .execute();
        sql.deleteFrom(FEATURE_FLAG_USER).where(FEATURE_FLAG_USER.FLAG.eq(name)).execute();
        users.forEach(user -> sql.insertInto(FEATURE_FLAG_USER)
                .set(FEATURE_FLAG_USER.FLAG, name)
                .set(FEATURE_FLAG_USER.ACCOUNT_ID, user)
                .execute());
    }
}
