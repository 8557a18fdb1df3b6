package app.canopy.transfer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.list.Colour;
import app.canopy.list.Membership;
import app.canopy.list.TaskList;
import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;
import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.schedule.Schedule;
import app.canopy.task.FlatTask;
import app.canopy.task.Limits;
import app.canopy.task.Priority;
import app.canopy.transfer.read.Ambiguity;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.ImportFile;
import app.canopy.transfer.read.ImportFormat;
import app.canopy.transfer.read.ParsedFile;
import app.canopy.transfer.write.ExportFormat;
import app.canopy.transfer.write.ListWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TransferPropertiesTest {
    private static final List<String> WORDS = List.of(
            "milk",
            "x",
            "(A)",
            "2031-01-05",
            "=1+1",
            "'=a",
            "+plus",
            "@at",
            "-",
            "#hash",
            "due:2031-01-01",
            "list:a",
            "\\+b",
            "\\n",
            "\"q\"",
            "a,b;c",
            "[x]",
            "- [ ]",
            "📅",
            "⏫",
            "é",
            "日本語",
            "👩‍🎨",
            "<b>",
            "&#x41;",
            "```",
            "$1",
            "Title",
            "%20",
            "|",
            "> q",
            "END:VTODO",
            "{\"");
    private static final List<String> RULES = List.of(
            "FREQ=DAILY",
            "FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,TH",
            "FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR",
            "FREQ=MONTHLY;BYDAY=-1FR",
            "FREQ=YEARLY;COUNT=3",
            "FREQ=MONTHLY;INTERVAL=6");
    private static final List<String> ZONES =
            List.of("UTC", "Europe/Berlin", "America/Argentina/Buenos_Aires", "Asia/Kolkata");

    @Property(tries = 600, seed = "20310716")
    void exportingThenImportingGivesTheSameTasks(@ForAll ExportFormat format, @ForAll long seed) throws IOException {
        var random = new Random(seed);
        String name = phrase(random);
        List<FlatTask> tasks = tasks(random, format != ExportFormat.TODO_TXT);
        var out = new StringWriter();
        ListWriter writer = format.open(out, Fixtures.NOW.toInstant());
        writer.startList(new TaskList(
                UUID.randomUUID(), Optional.of(name), Colour.BLUE, Optional.empty(), false, Membership.OWNER));
        for (FlatTask task : tasks) {
            writer.write(task);
        }
        writer.endList();
        writer.finish();

        ParsedFile reading = Fixtures.read(out.toString());

        assertThat(Fixtures.lines(reading))
                .as("%s", out)
                .isEqualTo(tasks.stream()
                        .map(task -> name + ": " + Fixtures.line(task))
                        .toList());
        assertThat(reading.warnings()).isEmpty();
    }

    @Property(tries = 4_000, seed = "20310716")
    void aMangledFileGivesValidTasksOrAClearError(@ForAll long seed) {
        var random = new Random(seed);
        String name = pick(random, Fixtures.NAMES);
        var raw = new StringBuilder(new String(Fixtures.text(name).getBytes(UTF_8), ISO_8859_1));
        for (int harm = random.nextInt(1, 5); harm > 0 && !raw.isEmpty(); harm--) {
            int at = random.nextInt(raw.length());
            switch (random.nextInt(6)) {
                case 0 -> raw.setLength(at);
                case 1 -> raw.delete(at, at + random.nextInt(1, 30));
                case 2 -> raw.setCharAt(at, (char) random.nextInt(256));
                case 3 -> raw.setCharAt(at, "\"\n,;:[]{}9 \t".charAt(random.nextInt(12)));
                case 4 -> raw.insert(random.nextInt(raw.length()), raw.substring(at, Math.min(raw.length(), at + 40)));
                default -> raw.insert(at, new String(pick(random, WORDS).getBytes(UTF_8), ISO_8859_1));
            }
        }
        Answers answers = random.nextInt(4) > 0
                ? Answers.NONE
                : Answers.NONE.with(
                        Answers.FORMAT,
                        pick(random, List.of(ImportFormat.values())).id());
        try {
            ParsedFile reading =
                    Fixtures.read(ImportFile.of(name, raw.toString().getBytes(ISO_8859_1)), answers);
            reading.warnings().forEach(warning -> Fixtures.assertTellable(warning.message()));
            reading.lists()
                    .forEach(list -> assertThat(list.tasks())
                            .allMatch(task -> !task.title().isEmpty()
                                    && TypedText.length(task.title()) <= Limits.TITLE_LENGTH
                                    && task.depth() <= Limits.SUBTASK_DEPTH));
        } catch (Refusal refusal) {
            assertThat(refusal.reason().key()).startsWith("import.");
            Fixtures.assertTellable(refusal.reason());
        } catch (Ambiguity asked) {
            Fixtures.assertTellable(asked.reason());
        }
    }

    private static List<FlatTask> tasks(Random random, boolean withNotes) {
        var tasks = new ArrayList<FlatTask>();
        var path = new ArrayList<UUID>();
        for (int left = random.nextInt(1, 9); left > 0; left--) {
            int depth = random.nextInt(Math.min(path.size(), Limits.SUBTASK_DEPTH) + 1);
            path.subList(depth, path.size()).clear();
            Optional<UUID> parent = path.stream().reduce((above, below) -> below);
            path.add(new UUID(random.nextLong(), random.nextLong()));
            tasks.add(new FlatTask(
                    path.getLast(),
                    parent,
                    depth,
                    phrase(random),
                    withNotes && random.nextBoolean() ? phrase(random) + "\n\n  " + phrase(random) : "",
                    random.nextBoolean(),
                    schedule(random),
                    pick(random, List.of(Priority.values())),
                    Stream.of("2031", "a-b", "été")
                            .filter(tag -> random.nextInt(3) == 0)
                            .toList(),
                    1,
                    Optional.empty(),
                    Optional.empty(),
                    Optional.of(Instant.EPOCH),
                    Optional.empty(),
                    Optional.empty()));
        }
        return tasks;
    }

    private static Optional<Schedule> schedule(Random random) {
        LocalDate day = LocalDate.of(2031, 1, 1).plusDays(random.nextInt(-9_000, 9_000));
        Due due = random.nextBoolean()
                ? Due.on(day)
                : Due.at(day, LocalTime.of(random.nextInt(24), 15 * random.nextInt(4)), ZoneId.of(pick(random, ZONES)));
        return random.nextInt(3) == 0
                ? Optional.empty()
                : Optional.of(Schedule.of(
                        due, random.nextBoolean() ? null : new Repeat(pick(random, RULES), random.nextBoolean())));
    }

    private static String phrase(Random random) {
        return Stream.generate(() -> pick(random, WORDS))
                .limit(random.nextInt(1, 7))
                .collect(joining(" "));
    }

    private static <T> T pick(Random random, List<T> from) {
        return from.get(random.nextInt(from.size()));
    }
}
