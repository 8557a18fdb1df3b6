package app.canopy.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.canopy.testing.Backend;
import app.canopy.testing.Engine;
import app.canopy.testing.TestClock;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.ImportFile;
import app.canopy.transfer.write.ExportFormat;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

/** Reads the exports with programs that share no code with Canopy. */
class OtherReadersTest {
    @TempDir
    Path folder;

    private byte[] export(ExportFormat format) {
        try (var backend = new Backend(Engine.SQLITE.create(folder.resolve("data")), new TestClock())) {
            backend.get(Imports.class)
                    .importFile(backend.admin, ImportFile.pasted("""
                    Title,Done,Due,Time,Time zone,Priority,Tags,Repeat,Notes
                    "Crème, brûlée; %s",no,2031-08-23,09:30,Europe/Paris,high,food,weekly,"Two
                    lines"
                    x marks the spot,no,,,,,,,
                    Finished,yes,,,,,,,
                    """.formatted("é".repeat(60))), Answers.NONE);
            return Fixtures.bytes(backend.get(Exports.class).prepare(backend.admin, Optional.empty(), format));
        }
    }

    @Test
    void todomanReadsTheCalendar() throws Exception {
        requireInstalled("todoman");
        Files.write(
                Files.createDirectory(folder.resolve("tasks")).resolve("export.ics"), export(ExportFormat.ICALENDAR));
        Path config = Files.writeString(
                folder.resolve("config.py"), "path = '%s/tasks'\ncache_path = '%s/cache'\n".formatted(folder, folder));

        var tasks = new JsonMapper()
                .readTree(run("todoman", "--config", config.toString(), "--porcelain", "list", "--status", "ANY"));

        assertThat(tasks.valueStream()
                        .map(task -> tuple(
                                task.get("summary").asString(),
                                task.get("completed").asBoolean(),
                                task.get("priority").asInt(),
                                task.get("due").asLong(0))))
                .containsExactlyInAnyOrder(
                        tuple(
                                "Crème, brûlée; " + "é".repeat(60),
                                false,
                                1,
                                Instant.parse("2031-08-23T07:30:00Z").getEpochSecond()),
                        tuple("x marks the spot", false, 0, 0L),
                        tuple("Finished", true, 0, 0L));
    }

    @Test
    void theTodoTxtCommandReadsPrioritiesProjectsAndWhatIsDone() throws Exception {
        requireInstalled("todo-txt");
        Files.write(folder.resolve("todo.txt"), export(ExportFormat.TODO_TXT));
        String config = Files.writeString(
                        folder.resolve("config"),
                        "export TODO_DIR='%s'\nexport TODO_FILE=$TODO_DIR/todo.txt DONE_FILE=$TODO_DIR/done.txt REPORT_FILE=$TODO_DIR/report.txt\n"
                                .formatted(folder))
                .toString();

        assertThat(run("todo-txt", "-d", config, "-p", "listpri", "A"))
                .contains("Crème, brûlée", "due:2031-08-23", "1 of 3");
        assertThat(run("todo-txt", "-d", config, "listproj").strip()).isEqualTo("+food");
        assertThat(run("todo-txt", "-d", config, "archive"))
                .contains("x Finished")
                .doesNotContain("marks");
    }

    private static void requireInstalled(String program) {
        boolean found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(place -> Files.isExecutable(Path.of(place, program)));
        assertThat(found || !"true".equals(System.getenv("CI")))
                .as("%s is installed", program)
                .isTrue();
        if (!found) {
            System.err.println("Skipped: " + program + " is not installed. Debian has it in todoman or todotxt-cli.");
        }
        Assumptions.assumeTrue(found, program + " is not installed");
    }

    private String run(String... command) throws IOException, InterruptedException {
        var builder = new ProcessBuilder(command)
                .redirectError(folder.resolve("errors").toFile());
        builder.environment().put("LC_ALL", "C.UTF-8");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor())
                .as("%s%s", output, Files.readString(folder.resolve("errors")))
                .isZero();
        return output;
    }
}
