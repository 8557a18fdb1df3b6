package app.canopy.transfer;

import app.canopy.list.ListService;
import app.canopy.list.ListState;
import app.canopy.list.TaskList;
import app.canopy.platform.Refusal;
import app.canopy.task.query.TaskStream;
import app.canopy.transfer.write.ExportFormat;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Service;

/**
 * Writes one list, or all that a user can read, to a file. Rights are checked first, so that a refusal comes before any
 * header is sent; the tasks are then read a page at a time as the bytes go out.
 *
 * <pre>{@code
 * ExportFormat format = ExportFormat.withId("csv").orElseThrow();   // json, csv, ics, todotxt, markdown
 * Export export = exports.prepare(actor, Optional.empty(), format); // or Optional.of(listId)
 * response.setContentType(export.contentType());                    // and export.fileName()
 * export.writeTo(response.getOutputStream());
 * }</pre>
 */
@Service
public class Exports {

    private final ListService lists;
    private final TaskStream tasks;
    private final Clock clock;

    public Exports(ListService lists, TaskStream tasks, Clock clock) {
        this.lists = lists;
        this.tasks = tasks;
        this.clock = clock;
    }

    /** With no list, it covers every list of the user, shared and archived ones too. The trash is left out. */
    public Export prepare(UUID actor, Optional<UUID> list, ExportFormat format) {
        List<TaskList> chosen = lists.lists(actor).stream()
                .map(ListState::list)
                .filter(readable -> list.map(readable.id()::equals).orElse(true))
                .toList();
        if (chosen.isEmpty()) {
            throw list.isPresent() ? Refusal.notFound("list.gone") : Refusal.forbidden();
        }
        return new Export(tasks, actor, chosen, list.isPresent(), format, clock.instant());
    }
}
