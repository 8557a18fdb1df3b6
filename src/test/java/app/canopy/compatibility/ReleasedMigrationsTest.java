package app.canopy.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.Secrets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.flywaydb.core.api.MigrationVersion;
import org.junit.jupiter.api.Test;

/** Canopy does not start on a database whose applied migrations differ from its own, even by a comment. */
class ReleasedMigrationsTest {

    @Test
    void releasedMigrationsAreUnchangedAndNewOnesComeAfterThem() throws IOException {
        var today = new ArrayList<String>();
        for (Path script : inOrder()) {
            String text = Files.readString(script).replace("\r\n", "\n");
            today.add(Secrets.hash(text) + "  " + script.getFileName());
        }
        Baseline.propose("migrations.txt", String.join("\n", today) + "\n");
        String[] released = Baseline.released("migrations.txt").lines().toArray(String[]::new);

        assertThat(released).isNotEmpty();
        assertThat(today)
                .as("Put the change in a new migration; see docs/compatibility.md")
                .startsWith(released);
    }

    private static List<Path> inOrder() throws IOException {
        try (Stream<Path> scripts = Files.list(Path.of("src/main/resources/db/migration"))) {
            return scripts.sorted(Comparator.comparing(script -> MigrationVersion.fromVersion(
                            script.getFileName().toString().replaceAll("^V|__.*", ""))))
                    .toList();
        }
    }
}
