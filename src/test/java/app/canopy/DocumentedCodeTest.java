package app.canopy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each Java block of a page holds whole types without imports, and may use the types of the page's other blocks. */
class DocumentedCodeTest {

    private static final Pattern JAVA_BLOCK = Pattern.compile("(?ms)^[ \\t]*```java[ \\t]*\\R(.*?)^[ \\t]*```");

    /** In a package of its own, so that a block reaches only what is public. */
    private static final String PREAMBLE = Stream.of(
                    "app.canopy.context",
                    "com.github.mvysny.kaributesting.v10",
                    "com.vaadin.flow.component",
                    "com.vaadin.flow.component.button",
                    "com.vaadin.flow.component.checkbox",
                    "com.vaadin.flow.component.dialog",
                    "com.vaadin.flow.component.html",
                    "com.vaadin.flow.component.orderedlayout",
                    "com.vaadin.flow.component.progressbar",
                    "com.vaadin.flow.component.textfield",
                    "com.vaadin.flow.router",
                    "com.vaadin.flow.shared",
                    "com.vaadin.flow.signals.shared",
                    "jakarta.annotation.security",
                    "java.io",
                    "java.util",
                    "java.util.concurrent",
                    "org.junit.jupiter.api",
                    "static org.junit.jupiter.api.Assertions")
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining(" ", "package documented; ", " "));

    @TempDir
    Path classes;

    @Test
    void everyJavaBlockOfTheManualCompiles() throws IOException {
        List<Block> blocks = blocksOf(Files.readString(Path.of("docs/context.md")));

        assertThat(blocks).isNotEmpty();
        assertThat(complaintsAbout(blocks)).isEmpty();
    }

    @Test
    void everyJavaBlockOfTheReferenceCompilesBesideThoseOfTheManual() throws IOException {
        List<Block> manual = blocksOf(Files.readString(Path.of("docs/context.md")));
        List<Block> reference = blocksOf(Files.readString(Path.of("docs/context-reference.md")));

        assertThat(reference).isNotEmpty();
        assertThat(complaintsAbout(
                        Stream.concat(manual.stream(), reference.stream()).toList()))
                .isEmpty();
    }

    @Test
    void everyJavaBlockOfTheReadmeCompiles() throws IOException {
        Path readme = Path.of("README.md");
        String page = Files.exists(readme) ? Files.readString(readme) : "";

        assertThat(complaintsAbout(blocksOf(page))).isEmpty();
    }

    @Test
    void aBrokenBlockIsReportedWithItsLineOnThePage() {
        String page = """
                # Title
                ```java
                public class Fine extends Div {}
                ```
                ```java
                class Broken extends Fine {
                    Object key = Context.missing("user");
                }
                ```
                """;

        assertThat(complaintsAbout(blocksOf(page))).singleElement().asString().startsWith("line 7: cannot find symbol");
    }

    private static List<Block> blocksOf(String page) {
        return JAVA_BLOCK
                .matcher(page)
                .results()
                .map(block -> new Block(
                        (int) page.substring(0, block.start(1)).lines().count(), block.group(1)))
                .toList();
    }

    private List<String> complaintsAbout(List<Block> blocks) {
        if (blocks.isEmpty()) {
            return List.of();
        }
        var complaints = new DiagnosticCollector<JavaFileObject>();
        var options = List.of("-proc:none", "-Xlint:deprecation,removal,unchecked", "-d", classes.toString());
        ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, complaints, options, null, blocks)
                .call();
        return complaints.getDiagnostics().stream()
                .map(complaint -> "line " + complaint.getLineNumber() + ": " + complaint.getMessage(Locale.ENGLISH))
                .toList();
    }

    private static final class Block extends SimpleJavaFileObject {
        private final String source;

        Block(int linesBefore, String code) {
            super(URI.create("block:///Line" + linesBefore + ".java"), Kind.SOURCE);
            source = PREAMBLE + "\n".repeat(linesBefore) + code;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
        }

        /** A block has no file name for a public class to match. */
        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return !simpleName.equals("module-info") && !simpleName.equals("package-info");
        }
    }
}
