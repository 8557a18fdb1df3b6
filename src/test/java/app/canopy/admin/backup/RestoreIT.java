package app.canopy.admin.backup;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.db.DataSources;
import app.canopy.testing.Backend;
import app.canopy.testing.CanopyJar;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestoreIT {

    @TempDir
    Path folder;

    @Test
    void theJarRestoresABackupOnlyOnceTheDatabaseIsClosedAndCanGoBack() throws IOException {
        String backup;
        try (var data = data()) {
            data.add(data.admin, data.inbox(data.admin), "Before");
            backup = data.get(Backups.class).takeNow(data.admin).name();
            data.add(data.admin, data.inbox(data.admin), "After");

            try (var refused = restore(backup)) {
                assertThat(refused.awaitExit()).isEqualTo(1);
                assertThat(refused.log().lines()).singleElement().asString().contains("Stop it, then restore");
            }
        }
        assertThat(titles()).containsExactlyInAnyOrder("Before", "After");

        String replaced;
        try (var command = restore(backup)) {
            assertThat(command.awaitExit()).isZero();
            assertThat(command.log().lines()).singleElement().asString().startsWith("Restored ");
            replaced = command.awaitLog(Pattern.compile("from before is in (.+\\.db)"));
        }
        assertThat(titles()).containsExactly("Before");

        try (var command = restore(replaced)) {
            assertThat(command.awaitExit()).isZero();
        }
        assertThat(titles()).containsExactlyInAnyOrder("Before", "After");
    }

    private CanopyJar restore(String backup) throws IOException {
        return new CanopyJar(folder, "restore", backup, "--canopy.data-dir=kept");
    }

    private List<String> titles() {
        try (var data = data()) {
            return data.titles(data.admin, data.inbox(data.admin));
        }
    }

    private Backend data() {
        return new Backend(DataSources.sqliteIn(folder.resolve("kept")), Clock.systemUTC());
    }
}
