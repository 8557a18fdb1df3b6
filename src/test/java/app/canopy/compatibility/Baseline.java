package app.canopy.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the last release promised. Each check also leaves today's form of its file, for the next release to copy. */
final class Baseline {

    static final Path RELEASED = Path.of("src/test/resources/baseline");
    static final String ADVICE = "What breaks the last release's promises; see docs/compatibility.md";

    private static final Path PROPOSED = Path.of("target/baseline");

    private Baseline() {}

    static String released(String file) throws IOException {
        return Files.readString(RELEASED.resolve(file));
    }

    static String propose(String file, String content) throws IOException {
        Files.writeString(Files.createDirectories(PROPOSED).resolve(file), content);
        return content;
    }
}
