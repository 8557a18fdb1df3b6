package app.canopy.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.Message;
import app.canopy.platform.language.Language;
import app.canopy.platform.language.Texts;
import app.canopy.task.FlatTask;
import app.canopy.task.Priority;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.ImportFile;
import app.canopy.transfer.read.ParsedFile;
import app.canopy.transfer.read.detect.FileParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;

/** Sample files, and tasks written as one line each for comparing. */
final class Fixtures {
    static final ZonedDateTime NOW = ZonedDateTime.parse("2031-07-16T12:00+02:00[Europe/Berlin]");
    static final List<String> NAMES = List.of(
            "table.csv",
            "outlook.csv",
            "todoist.csv",
            "ticktick.csv",
            "todo.txt",
            "calendar.ics",
            "google.json",
            "taskwarrior.json",
            "checklist.md",
            "lines.txt");

    private Fixtures() {}

    static String text(String name) {
        try (InputStream content = Fixtures.class.getResourceAsStream(name)) {
            return new String(content.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ImportFile file(String name, String text) {
        return ImportFile.of(name, text.getBytes(UTF_8));
    }

    static ParsedFile read(ImportFile file, Answers answers) {
        return FileParser.read(file, answers, NOW, Language.ENGLISH);
    }

    static ParsedFile read(String text) {
        return read(ImportFile.pasted(text), Answers.NONE);
    }

    static List<String> lines(ParsedFile reading) {
        return reading.lists().stream()
                .flatMap(list -> list.tasks().stream()
                        .map(task -> (list.name().isEmpty() ? "" : list.name() + ": ") + line(task)))
                .toList();
    }

    static String line(FlatTask task) {
        return Stream.of(
                        ">".repeat(task.depth()),
                        task.done() ? "[x]" : "",
                        task.title(),
                        task.due()
                                .map(due ->
                                        due.date() + (due.time() == null ? "" : "T" + due.time() + " " + due.zone()))
                                .orElse(""),
                        task.repeat()
                                .map(repeat -> repeat.rule() + (repeat.fromCompletion() ? " when done" : ""))
                                .orElse(""),
                        task.priority() == Priority.NONE ? "" : task.priority().name(),
                        task.tags().stream().sorted().map(tag -> "#" + tag).collect(joining(" ")),
                        task.notes().isEmpty() ? "" : "{" + task.notes().replace('\n', '/') + "}")
                .filter(part -> !part.isEmpty())
                .collect(joining(" "));
    }

    /** As "line:key", after proving that each can be told in every language. */
    static List<String> warnings(ParsedFile reading) {
        reading.warnings().forEach(warning -> assertTellable(warning.message()));
        return reading.warnings().stream()
                .map(warning -> warning.line() + ":" + warning.text().key().replace("import.warning.", ""))
                .toList();
    }

    static void assertTellable(Message message) {
        Stream.of(Language.values())
                .forEach(
                        language -> assertThat(new Texts(language).get(message)).isNotBlank());
    }

    static byte[] bytes(Export export) {
        var out = new ByteArrayOutputStream();
        try {
            export.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
