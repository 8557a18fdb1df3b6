package app.canopy.transfer.read.detect;

import app.canopy.platform.Refusal;
import app.canopy.platform.Secrets;
import app.canopy.platform.language.Language;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.FormatReader;
import app.canopy.transfer.read.ImportFile;
import app.canopy.transfer.read.ImportFormat;
import app.canopy.transfer.read.ParseState;
import app.canopy.transfer.read.ParsedFile;
import app.canopy.transfer.read.SourceList;
import app.canopy.transfer.read.calendar.CalendarReader;
import app.canopy.transfer.read.json.CanopyReader;
import app.canopy.transfer.read.json.GoogleTasksReader;
import app.canopy.transfer.read.json.JsonStream;
import app.canopy.transfer.read.json.TaskwarriorReader;
import app.canopy.transfer.read.table.Table;
import app.canopy.transfer.read.table.TableDetector;
import app.canopy.transfer.read.table.TableReader;
import app.canopy.transfer.read.table.TickTickReader;
import app.canopy.transfer.read.table.TodoistReader;
import app.canopy.transfer.read.text.LinesReader;
import app.canopy.transfer.read.text.MarkdownReader;
import app.canopy.transfer.read.text.TodoTxtReader;
import app.canopy.transfer.read.value.Lazy;
import app.canopy.transfer.read.value.Zones;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Recognises a file's format from its content, and runs the reader for it. */
public final class FileParser {

    private static final Pattern CALENDAR = Pattern.compile("\\s*BEGIN:(VCALENDAR|VTODO)", Pattern.CASE_INSENSITIVE);
    private static final Pattern JSON =
            Pattern.compile("\\s*+(//.*+\\s*+){0,9}(\\{\\s*[\"}]|\\[\\s*(\\{|\\[|\"|]\\s*$))");

    private FileParser() {}

    /**
     * Reads a whole file.
     *
     * @throws Ambiguity if it needs an answer that was not given
     * @throws Refusal if it cannot be read
     */
    public static ParsedFile read(ImportFile file, Answers answers, ZonedDateTime now, Language language) {
        String text = Decoding.text(file.bytes(), answers);
        UnsupportedFiles.refuseText(text);
        ZoneId zone = answers.get(Answers.TIME_ZONE, Zones::named).orElse(now.getZone());
        var state = new ParseState(text, answers, now.withZoneSameInstant(zone), language);
        String name = file.name().toLowerCase(Locale.ROOT);
        Supplier<Table> table = new Lazy<>(() -> TableDetector.find(text, name, answers));
        ImportFormat format = answers.choice(Answers.FORMAT, List.of(ImportFormat.values()), ImportFormat::id)
                .orElseGet(() -> recognise(text, name, table));
        FormatReader reader = switch (format) {
            case CANOPY -> new CanopyReader();
            case CSV, OUTLOOK -> new TableReader(table.get(), format == ImportFormat.OUTLOOK);
            case TODOIST -> new TodoistReader(table.get());
            case TICKTICK -> new TickTickReader(table.get());
            case TODO_TXT -> new TodoTxtReader();
            case ICALENDAR -> new CalendarReader();
            case GOOGLE_TASKS -> new GoogleTasksReader();
            case TASKWARRIOR -> new TaskwarriorReader();
            case MARKDOWN -> new MarkdownReader();
            case LINES -> new LinesReader();
        };
        reader.read(text, state);
        List<SourceList> lists = state.lists();
        return new ParsedFile(
                format, Secrets.hash(text.strip()), zone, Optional.ofNullable(state.layout), lists, state.warnings());
    }

    private static ImportFormat recognise(String text, String name, Supplier<Table> tables) {
        if (CALENDAR.matcher(text).lookingAt()) {
            return ImportFormat.ICALENDAR;
        }
        if (JSON.matcher(text).lookingAt()) {
            return JsonStream.formatOf(text);
        }
        Table table = tables.get();
        if (table.isCertain()) {
            return table.format();
        }
        if (MarkdownReader.recognises(text, name)) {
            return ImportFormat.MARKDOWN;
        }
        if (TodoTxtReader.recognises(text, name)) {
            return ImportFormat.TODO_TXT;
        }
        return table.isLikely() ? ImportFormat.CSV : ImportFormat.LINES;
    }
}
