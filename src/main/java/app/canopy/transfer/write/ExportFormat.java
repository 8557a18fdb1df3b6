package app.canopy.transfer.write;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;

public enum ExportFormat {
    JSON("json", "json", "application/json"),
    CSV("csv", "csv", "text/csv"),
    ICALENDAR("ics", "ics", "text/calendar"),
    TODO_TXT("todotxt", "txt", "text/plain"),
    MARKDOWN("markdown", "md", "text/markdown");

    private final String id;
    private final String extension;
    private final String mediaType;

    ExportFormat(String id, String extension, String mediaType) {
        this.id = id;
        this.extension = extension;
        this.mediaType = mediaType;
    }

    public static Optional<ExportFormat> withId(String id) {
        return Stream.of(values())
                .filter(format -> format.id.equalsIgnoreCase(id))
                .findFirst();
    }

    public String id() {
        return id;
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    public ListWriter open(Writer out, Instant now) throws IOException {
        return switch (this) {
            case JSON -> new JsonExport(out, now);
            case CSV -> new CsvExport(out);
            case ICALENDAR -> new CalendarExport(out, now);
            case TODO_TXT -> new TodoTxtExport(out);
            case MARKDOWN -> new MarkdownExport(out);
        };
    }
}
