package app.canopy.transfer;

import static app.canopy.schema.Tables.TASK_IMPORT;

import app.canopy.account.ActiveAccount;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;

/** The stored imports. */
final class Receipts {

    private static final int RECENT = 10;

    private final DSLContext sql;

    Receipts(DSLContext sql) {
        this.sql = sql;
    }

    void add(UUID actor, Receipt receipt, String fingerprint) {
        sql.insertInto(TASK_IMPORT)
                .set(TASK_IMPORT.ID, receipt.id())
                .set(TASK_IMPORT.ACCOUNT_ID, actor)
                .set(TASK_IMPORT.FILE_NAME, receipt.fileName())
                .set(TASK_IMPORT.FINGERPRINT, fingerprint)
                .set(TASK_IMPORT.TASK_COUNT, receipt.tasks())
                .set(TASK_IMPORT.IMPORTED_AT, receipt.at())
                .execute();
    }

    boolean remove(UUID actor, UUID id) {
        return sql.deleteFrom(TASK_IMPORT)
                        .where(ownedBy(actor), TASK_IMPORT.ID.eq(id))
                        .execute()
                == 1;
    }

    Optional<Receipt> latestOf(UUID actor, String fingerprint) {
        return newest(ownedBy(actor).and(TASK_IMPORT.FINGERPRINT.eq(fingerprint)), 1).stream()
                .findFirst();
    }

    List<Receipt> since(UUID actor, Instant start) {
        return newest(ownedBy(actor).and(TASK_IMPORT.IMPORTED_AT.gt(start)), RECENT);
    }

    private List<Receipt> newest(Condition which, int limit) {
        return sql.selectFrom(TASK_IMPORT)
                .where(which)
                .orderBy(TASK_IMPORT.IMPORTED_AT.desc())
                .limit(limit)
                .fetch(row -> new Receipt(row.getId(), row.getFileName(), row.getTaskCount(), row.getImportedAt()));
    }

    private static Condition ownedBy(UUID actor) {
        return TASK_IMPORT.ACCOUNT_ID.eq(actor).and(ActiveAccount.is(actor));
    }
}
