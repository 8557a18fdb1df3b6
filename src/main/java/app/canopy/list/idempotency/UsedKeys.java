package app.canopy.list.idempotency;

import static app.canopy.schema.Tables.IDEMPOTENCY_KEY;
import static app.canopy.schema.Tables.REPLY_PART;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.BatchBindStep;
import org.jooq.Condition;
import org.jooq.DSLContext;

/** The stored keys, and their replies. */
final class UsedKeys {
    private static final int PARTS_AT_ONCE = 500;

    record UsedKey(UUID id, String fingerprint, int partCount) {}

    private final DSLContext sql;
    private final Instant now;

    UsedKeys(DSLContext sql, Instant now) {
        this.sql = sql;
        this.now = now;
    }

    Optional<UsedKey> find(KeyedRequest request) {
        return sql.selectFrom(IDEMPOTENCY_KEY)
                .where(keyOf(request), expired().not())
                .fetchOptional(row -> new UsedKey(row.getId(), row.getFingerprint(), row.getPartCount()));
    }

    /** Those that have not been erased, in order. */
    List<StoredPart> partsOf(UsedKey key) {
        return sql.select(REPLY_PART.LIST_ID, REPLY_PART.CONTENT)
                .from(REPLY_PART)
                .where(REPLY_PART.KEY_ID.eq(key.id))
                .orderBy(REPLY_PART.POSITION)
                .fetch(row -> new StoredPart(row.value1(), row.value2()));
    }

    /** Fails on the unique index if the key is in use, after waiting for a transaction that is storing it. */
    void add(KeyedRequest request, List<ReplyPart> parts) {
        sql.deleteFrom(IDEMPOTENCY_KEY).where(keyOf(request), expired()).execute();
        UUID id = UUID.randomUUID();
        sql.insertInto(IDEMPOTENCY_KEY)
                .set(IDEMPOTENCY_KEY.ID, id)
                .set(IDEMPOTENCY_KEY.ACCOUNT_ID, request.actor())
                .set(IDEMPOTENCY_KEY.SENT_KEY, request.key())
                .set(IDEMPOTENCY_KEY.FINGERPRINT, request.fingerprint())
                .set(IDEMPOTENCY_KEY.PART_COUNT, parts.size())
                .set(IDEMPOTENCY_KEY.USED_AT, now)
                .execute();
        for (int start = 0; start < parts.size(); start += PARTS_AT_ONCE) {
            BatchBindStep batch = sql.batch(sql.insertInto(
                            REPLY_PART,
                            REPLY_PART.KEY_ID,
                            REPLY_PART.POSITION,
                            REPLY_PART.LIST_ID,
                            REPLY_PART.TASK_ID,
                            REPLY_PART.CONTENT)
                    .values(id, 0, id, id, ""));
            for (int position = start; position < Math.min(start + PARTS_AT_ONCE, parts.size()); position++) {
                ReplyPart part = parts.get(position);
                batch = batch.bind(id, position, part.list(), part.task().orElse(null), StoredPart.jsonOf(part));
            }
            batch.execute();
        }
    }

    void removeExpired() {
        sql.deleteFrom(IDEMPOTENCY_KEY).where(expired()).execute();
    }

    private static Condition keyOf(KeyedRequest request) {
        return IDEMPOTENCY_KEY.ACCOUNT_ID.eq(request.actor()).and(IDEMPOTENCY_KEY.SENT_KEY.eq(request.key()));
    }

    private Condition expired() {
        return IDEMPOTENCY_KEY.USED_AT.lt(now.minus(IdempotentWrites.KEPT_FOR));
    }
}
