package app.canopy.compatibility;

import app.canopy.platform.db.Database;
import app.canopy.testing.Backend;
import app.canopy.testing.Engine;
import app.canopy.testing.TestClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The sample database of each release, and the one that today's code writes. */
final class Fixtures {

    private static Dump today;

    private Fixtures() {}

    static List<Dump> released() throws IOException {
        var dumps = new ArrayList<Dump>();
        try (Stream<Path> files = Files.list(Baseline.RELEASED)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".sql"))
                    .sorted()
                    .toList()) {
                dumps.add(new Dump(file.getFileName().toString(), Files.readString(file)));
            }
        }
        return dumps;
    }

    static synchronized Dump today() throws IOException {
        if (today == null) {
            Path folder = Files.createTempDirectory(Path.of("target"), "sample");
            try (var backend = new Backend(Engine.SQLITE.create(folder), new TestClock())) {
                today = Dump.of("today's sample", backend.get(Database.class), SampleData.fill(backend));
            }
            Baseline.propose("database-" + version() + ".sql", today.sql());
        }
        return today;
    }

    private static String version() throws IOException {
        return Pattern.compile("<artifactId>canopy</artifactId>\\s*<version>([\\d.]+)")
                .matcher(Files.readString(Path.of("pom.xml")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
