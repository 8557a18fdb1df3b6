package app.canopy.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.db.DataSources;
import app.canopy.platform.db.Database;
import app.canopy.testing.Backend;
import app.canopy.testing.Engine;
import app.canopy.testing.TestClock;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.ImportFile;
import org.junit.jupiter.api.Test;

class StatisticsTest {

    @Test
    void postgresqlPlansForALargeImportAsSoonAsItEnds() {
        try (var backend = new Backend(DataSources.at(Engine.newPostgresUrl(), "postgres", null), new TestClock())) {
            var sql = backend.get(Database.class).sql();
            sql.execute("alter table task set (autovacuum_enabled = false)");

            backend.get(Imports.class)
                    .importFile(backend.admin, ImportFile.pasted("Task to do\n".repeat(5000)), Answers.NONE);

            assertThat(sql.fetchValue("select reltuples::integer from pg_class where relname = 'task'"))
                    .isEqualTo(5000);
        }
    }
}
