package app.canopy.admin;

import static app.canopy.schema.Tables.ACCOUNT;
import static app.canopy.schema.Tables.AUDIT_EVENT;
import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;

import app.canopy.account.Permission;
import app.canopy.account.Rights;
import app.canopy.audit.AuditEvent;
import app.canopy.platform.Settings;
import app.canopy.platform.TypedText;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Slice;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.springframework.stereotype.Service;

@Service
public class AdminReports {
    public static final int DAYS_CHARTED = 14;
    public static final int MAX_SEARCH = 100;

    /** Narrows the audit log; {@code words} are looked for in the actor, the subject and the address. */
    public record AuditFilter(
            Optional<AuditEvent.Kind> kind, String words, Optional<Instant> from, Optional<Instant> before) {
        public static final AuditFilter NONE =
                new AuditFilter(Optional.empty(), "", Optional.empty(), Optional.empty());
    }

    private final Database database;
    private final Duration retention;
    private final Clock clock;

    AdminReports(Database database, Settings settings, Clock clock) {
        this.database = database;
        this.retention = settings.audit().retention();
        this.clock = clock;
    }

    public Overview overview(UUID actor, ZoneId zone) {
        DSLContext sql = database.sql();
        Rights.require(sql, actor, Permission.READ_OVERVIEW);
        LocalDate today = LocalDate.ofInstant(clock.instant(), zone);
        List<LocalDate> days =
                today.minusDays(DAYS_CHARTED - 1).datesUntil(today.plusDays(1)).toList();
        List<Integer> added = perDay(TASK, TASK.CREATED_AT, DSL.noCondition(), days, zone);
        List<Integer> signIns = perDay(
                AUDIT_EVENT, AUDIT_EVENT.MADE_AT, AUDIT_EVENT.KIND.eq(AuditEvent.Kind.SIGNED_IN.name()), days, zone);
        boolean sqlite = sql.dialect() == SQLDialect.SQLITE;
        String size = sqlite
                ? "select page_count * page_size from pragma_page_count(), pragma_page_size()"
                : "select pg_database_size(current_database())";
        return new Overview(
                sql.fetchCount(ACCOUNT),
                sql.fetchCount(TASK_LIST, TASK_LIST.DELETED_AT.isNull()),
                sql.select(DSL.coalesce(DSL.sum(TASK_LIST.TASK_COUNT).cast(Long.class), 0L))
                        .from(TASK_LIST)
                        .where(TASK_LIST.DELETED_AT.isNull())
                        .fetchSingle()
                        .value1(),
                sql.fetchSingle(size).get(0, Long.class),
                sqlite ? "SQLite" : "PostgreSQL",
                Optional.ofNullable(getClass().getPackage().getImplementationVersion()),
                IntStream.range(0, days.size())
                        .mapToObj(index -> new Overview.Day(days.get(index), added.get(index), signIns.get(index)))
                        .toList());
    }

    /** Newest first. */
    public Slice<AuditEvent> auditLog(UUID actor, AuditFilter filter, int page) {
        DSLContext sql = database.sql();
        Rights.require(sql, actor, Permission.READ_AUDIT_LOG);
        String words =
                TypedText.start(TypedText.line(filter.words()), MAX_SEARCH).toLowerCase(Locale.ROOT);
        Condition which = DSL.and(
                words.isEmpty()
                        ? DSL.noCondition()
                        : DSL.position(AUDIT_EVENT.WORDS, words).gt(0),
                filter.kind().map(kind -> AUDIT_EVENT.KIND.eq(kind.name())).orElse(DSL.noCondition()),
                filter.from().map(AUDIT_EVENT.MADE_AT::ge).orElse(DSL.noCondition()),
                filter.before().map(AUDIT_EVENT.MADE_AT::lt).orElse(DSL.noCondition()));
        return Slice.of(
                page,
                sql.fetchCount(AUDIT_EVENT, which),
                offset -> sql.selectFrom(AUDIT_EVENT)
                        .where(which)
                        .orderBy(AUDIT_EVENT.MADE_AT.desc(), AUDIT_EVENT.ID)
                        .limit(Slice.SIZE)
                        .offset(offset)
                        .fetch(row -> new AuditEvent(
                                row.getMadeAt(),
                                AuditEvent.Kind.valueOf(row.getKind()),
                                row.getActor(),
                                row.getSubject(),
                                row.getAddress())));
    }

    public Duration auditRetention() {
        return retention;
    }

    private List<Integer> perDay(
            Table<?> table, Field<Instant> time, Condition which, List<LocalDate> days, ZoneId zone) {
        Function<LocalDate, Instant> start = day -> day.atStartOfDay(zone).toInstant();
        List<Field<Integer>> counts = days.stream()
                .map(day -> DSL.count()
                        .filterWhere(time.ge(start.apply(day)).and(time.lt(start.apply(day.plusDays(1)))))
                        .as("day" + day.toEpochDay()))
                .toList();
        return database.sql()
                .select(counts)
                .from(table)
                .where(which, time.ge(start.apply(days.getFirst())))
                .fetchSingle(row -> counts.stream().map(row::get).toList());
    }
}
