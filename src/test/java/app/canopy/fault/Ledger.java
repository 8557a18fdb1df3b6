package app.canopy.fault;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.db.Snapshots;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;

/** A server's SQLite file, read from outside. */
final class Ledger implements AutoCloseable {
    private final Connection connection;
    private final DSLContext sql;

    Ledger(Path dataDir) throws SQLException {
        connection = Snapshots.openToRead(dataDir.resolve("canopy.db"));
        sql = DSL.using(connection, SQLDialect.SQLITE);
    }

    /** Tasks whose title starts so, in lists that someone can see. */
    int visible(String prefix) {
        return count(prefix, "exists");
    }

    /** Those that an import has written and not yet shown to anyone. */
    int staged(String prefix) {
        return count(prefix, "not exists");
    }

    int receipts(String fileName) {
        return sql.fetchSingle("select count(*) from task_import where file_name = ?", fileName)
                .get(0, int.class);
    }

    /** The stage of each task that a {@link Writer} has made, by title. */
    Map<String, Writer.Stage> stages() {
        return sql.fetch("select title, done, notes, deleted_at from task where import_id is null")
                .intoMap(row -> row.get("title", String.class), row -> {
                    boolean done = row.get("done", boolean.class);
                    assertThat(row.get("notes")).as("%s", row).isEqualTo(done ? Writer.NOTES : "");
                    if (row.get("deleted_at") != null) {
                        return Writer.Stage.DELETED;
                    }
                    return done ? Writer.Stage.EDITED : Writer.Stage.ADDED;
                });
    }

    void assertSound() {
        assertThat(sql.fetch("pragma integrity_check").getValues(0, String.class))
                .containsExactly("ok");
        assertThat(sql.fetch("pragma foreign_key_check")).isEmpty();
        assertThat(sql.fetch("""
                        select l.name, task_count, open_count, done_count,
                            count(t.id) tasks, count(t.id) filter (where t.done) done
                        from task_list l left join task t on t.list_id = l.id and t.deleted_at is null
                        where l.deleted_at is null group by l.id
                        having task_count != tasks or done_count != count(t.id) filter (where t.done)
                            or open_count != tasks - done_count""")).as("lists whose counts are wrong").isEmpty();
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }

    private int count(String prefix, String membership) {
        return sql.fetchSingle(
                        "select count(*) from task t where title like ? and deleted_at is null and " + membership
                                + " (select 1 from list_member m where m.list_id = t.list_id)",
                        prefix + "%")
                .get(0, int.class);
    }
}
