package app.canopy.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.canopy.list.TaskList;
import app.canopy.task.query.TaskStream;
import app.canopy.transfer.write.ExportFormat;
import app.canopy.transfer.write.ListWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import tools.jackson.core.JacksonException;

/** A file that is ready to be written. */
public final class Export {

    private final TaskStream tasks;
    private final UUID actor;
    private final List<TaskList> lists;
    private final boolean single;
    private final ExportFormat format;
    private final Instant now;

    Export(TaskStream tasks, UUID actor, List<TaskList> lists, boolean single, ExportFormat format, Instant now) {
        this.tasks = tasks;
        this.actor = actor;
        this.lists = lists;
        this.single = single;
        this.format = format;
        this.now = now;
    }

    /** Plain ASCII, so that it is safe in a header and on any file system. */
    public String fileName() {
        String list = single
                ? Normalizer.normalize(ListWriter.nameOf(lists.getFirst()), Normalizer.Form.NFKD)
                        .replaceAll("\\p{M}", "")
                : "";
        String name = "canopy-" + list + "-" + LocalDate.ofInstant(now, ZoneOffset.UTC);
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-") + "." + format.extension();
    }

    public String contentType() {
        return format.mediaType() + ";charset=UTF-8";
    }

    /** Flushes the stream and leaves it open. */
    public void writeTo(OutputStream bytes) throws IOException {
        var out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
        try {
            ListWriter writer = format.open(out, now);
            for (TaskList list : lists) {
                writer.startList(list);
                tasks.forEach(actor, list.id(), task -> {
                    try {
                        writer.write(task);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
                writer.endList();
            }
            writer.finish();
        } catch (UncheckedIOException | JacksonException e) {
            throw new IOException(e.getMessage(), e);
        }
        out.flush();
    }
}
