package app.canopy.audit;

import static app.canopy.schema.Tables.AUDIT_EVENT;

import app.canopy.platform.Settings;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Transaction;
import app.canopy.platform.feed.Topic;
import app.canopy.platform.jobs.Chore;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.springframework.stereotype.Service;

/** Writes the audit log, in the transaction of the deed itself, and keeps it within its limits. */
@Service
public class AuditTrail implements Chore {
    public static final Topic TOPIC = new Topic("audit");
    public static final int MAX_EVENTS = 100_000;

    private final Database database;
    private final Clock clock;
    private final Duration retention;

    public AuditTrail(Database database, Clock clock, Settings settings) {
        this.database = database;
        this.clock = clock;
        this.retention = settings.audit().retention();
    }

    public void record(Transaction transaction, AuditEvent.Kind kind, String actor, String subject) {
        record(transaction, kind, actor, subject, "");
    }

    public void record(Transaction transaction, AuditEvent.Kind kind, String actor, String subject, String address) {
        transaction
                .sql()
                .insertInto(AUDIT_EVENT)
                .set(AUDIT_EVENT.ID, UUID.randomUUID())
                .set(AUDIT_EVENT.MADE_AT, clock.instant())
                .set(AUDIT_EVENT.KIND, kind.name())
                .set(AUDIT_EVENT.ACTOR, actor)
                .set(AUDIT_EVENT.SUBJECT, subject)
                .set(AUDIT_EVENT.ADDRESS, address)
                .set(
                        AUDIT_EVENT.WORDS,
                        String.join("\n", actor, subject, address).toLowerCase(Locale.ROOT))
                .execute();
        transaction.changed(TOPIC);
    }

    /** Failed sign-ins are capped on their own, so that a stranger cannot push the rest out of the log. */
    @Override
    public void run() {
        Condition failed = AUDIT_EVENT.KIND.eq(AuditEvent.Kind.SIGN_IN_FAILED.name());
        database.write(transaction -> {
            DSLContext sql = transaction.sql();
            sql.deleteFrom(AUDIT_EVENT)
                    .where(AUDIT_EVENT.MADE_AT.lt(clock.instant().minus(retention)))
                    .execute();
            for (Condition group : List.of(failed, failed.not())) {
                sql.select(AUDIT_EVENT.MADE_AT)
                        .from(AUDIT_EVENT)
                        .where(group)
                        .orderBy(AUDIT_EVENT.MADE_AT.desc())
                        .limit(1)
                        .offset(MAX_EVENTS)
                        .fetchOptional(AUDIT_EVENT.MADE_AT)
                        .ifPresent(cut -> sql.deleteFrom(AUDIT_EVENT)
                                .where(group, AUDIT_EVENT.MADE_AT.le(cut))
                                .execute());
            }
        });
    }
}
