package app.canopy.context;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.server.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The library has a build of its own, whose versions must not drift from those that it is tested with. */
class LibraryPomTest {

    private static final String LIBRARY = "src/library/pom.xml";
    private static final String SAMPLE = "src/library/sample/pom.xml";

    @Test
    void theLibraryItsSampleAndTheManualNameCanopysVersion() throws IOException {
        List<String> canopy = found("pom.xml", "<artifactId>canopy</artifactId>\\s*<version>([^<]+)");

        assertThat(canopy).hasSize(1);
        for (String file : List.of(LIBRARY, SAMPLE, "docs/context.md")) {
            assertThat(found(file, "<artifactId>canopy-context</artifactId>\\s*<version>([^<]+)"))
                    .as(file)
                    .isEqualTo(canopy);
        }
    }

    @Test
    void theLibraryAndItsSampleAreBuiltOnCanopysVaadin() throws IOException {
        assertThat(found(LIBRARY, "<flow.version>([^<]+)")).containsExactly(Version.getFullVersion());
        assertThat(found(SAMPLE, "<vaadin.version>([^<]+)")).isEqualTo(found("pom.xml", "<vaadin.version>([^<]+)"));
    }

    @Test
    void theLibraryDependsOnlyOnWhatItUses() throws IOException {
        assertThat(found(LIBRARY, "(?s)<(?:dependency|parent)>.*?<artifactId>([^<]+)"))
                .containsExactly("flow-server", "flow-html-components", "jspecify", "jakarta.servlet-api");
    }

    private static List<String> found(String file, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(Path.of(file)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
