package app.canopy.admin.announcement;

import static app.canopy.schema.Tables.ACCOUNT;
import static app.canopy.schema.Tables.ANNOUNCEMENT;

import app.canopy.account.Account;
import app.canopy.account.Permission;
import app.canopy.account.Rights;
import app.canopy.audit.AuditEvent;
import app.canopy.audit.AuditTrail;
import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;
import app.canopy.platform.db.Database;
import app.canopy.platform.feed.Topic;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.springframework.stereotype.Service;

/** Everyone reads announcements; moderators post and delete them. */
@Service
public class Announcements {
    public static final Topic TOPIC = new Topic("announcements");
    public static final int MAX_TITLE = 100;
    public static final int MAX_BODY = 1_000;
    public static final int MAX_KEPT = 100;

    /** What an open tab keeps, to notice a change. */
    public record Latest(int count, Optional<Announcement> newest) {}

    private final Database database;
    private final AuditTrail audit;
    private final Clock clock;

    Announcements(Database database, AuditTrail audit, Clock clock) {
        this.database = database;
        this.audit = audit;
        this.clock = clock;
    }

    /** Newest first. */
    public List<Announcement> all(UUID actor) {
        return newest(actor, MAX_KEPT);
    }

    public Latest latest(UUID actor) {
        return new Latest(
                database.sql().fetchCount(ANNOUNCEMENT),
                newest(actor, 1).stream().findFirst());
    }

    public UUID post(UUID actor, String typedTitle, String typedBody) {
        String title = TypedText.line(typedTitle);
        String body = TypedText.lines(typedBody).strip();
        return database.writeResult(transaction -> {
            DSLContext sql = transaction.sql();
            Account author = Rights.require(sql, actor, Permission.MANAGE_ANNOUNCEMENTS);
            if (title.isEmpty() || TypedText.length(title) > MAX_TITLE) {
                throw Refusal.invalid("noticeTitle.length", MAX_TITLE);
            }
            if (TypedText.length(body) > MAX_BODY) {
                throw Refusal.invalid("noticeBody.tooLong", MAX_BODY, TypedText.length(body));
            }
            transaction.lock("announcements");
            if (sql.fetchCount(ANNOUNCEMENT) >= MAX_KEPT) {
                throw Refusal.invalid("announcements.tooMany", MAX_KEPT);
            }
            // Later than any other, even if two servers' clocks differ, so that tabs can tell which one is new.
            Instant last = Objects.requireNonNullElse(
                    sql.fetchValue(DSL.select(DSL.max(ANNOUNCEMENT.POSTED_AT)).from(ANNOUNCEMENT)), Instant.EPOCH);
            UUID id = UUID.randomUUID();
            sql.insertInto(ANNOUNCEMENT)
                    .set(ANNOUNCEMENT.ID, id)
                    .set(ANNOUNCEMENT.TITLE, title)
                    .set(ANNOUNCEMENT.BODY, body)
                    .set(ANNOUNCEMENT.AUTHOR_ID, actor)
                    .set(ANNOUNCEMENT.POSTED_AT, Collections.max(List.of(clock.instant(), last.plusMillis(1))))
                    .execute();
            audit.record(transaction, AuditEvent.Kind.ANNOUNCEMENT_POSTED, author.username(), title);
            transaction.changed(TOPIC);
            return id;
        });
    }

    public void delete(UUID actor, UUID id) {
        database.write(transaction -> {
            Account moderator = Rights.require(transaction.sql(), actor, Permission.MANAGE_ANNOUNCEMENTS);
            transaction
                    .sql()
                    .deleteFrom(ANNOUNCEMENT)
                    .where(ANNOUNCEMENT.ID.eq(id))
                    .returningResult(ANNOUNCEMENT.TITLE)
                    .fetchOptional()
                    .ifPresent(title -> audit.record(
                            transaction, AuditEvent.Kind.ANNOUNCEMENT_DELETED, moderator.username(), title.value1()));
            transaction.changed(TOPIC);
        });
    }

    private List<Announcement> newest(UUID actor, int limit) {
        Rights.requireUser(database.sql(), actor);
        return database.sql()
                .select(
                        ANNOUNCEMENT.ID,
                        ANNOUNCEMENT.TITLE,
                        ANNOUNCEMENT.BODY,
                        DSL.coalesce(ACCOUNT.DISPLAY_NAME, ACCOUNT.USERNAME),
                        ANNOUNCEMENT.POSTED_AT)
                .from(ANNOUNCEMENT)
                .leftJoin(ACCOUNT)
                .on(ACCOUNT.ID.eq(ANNOUNCEMENT.AUTHOR_ID))
                .orderBy(ANNOUNCEMENT.POSTED_AT.desc())
                .limit(limit)
                .fetch(row -> new Announcement(
                        row.value1(), row.value2(), row.value3(), Optional.ofNullable(row.value4()), row.value5()));
    }
}
