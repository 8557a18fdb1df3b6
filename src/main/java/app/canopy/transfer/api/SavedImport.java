package app.canopy.transfer.api;

import app.canopy.list.idempotency.ReplyFormat;
import app.canopy.list.idempotency.ReplyPart;
import app.canopy.list.idempotency.StoredPart;
import app.canopy.task.Destination;
import app.canopy.task.api.TaskJson;
import app.canopy.transfer.Imported;
import app.canopy.transfer.Preview;
import app.canopy.transfer.read.SourceList;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The reply to an import that was made.
 *
 * @param firstList what the format and the warnings are kept with, since an import may add lists and no task
 */
record SavedImport(UUID firstList, ImportResult result) {
    static final ReplyFormat<SavedImport> FORMAT = new ReplyFormat<>(SavedImport::split, SavedImport::join);

    /** The lists that were filled come in the order of the file, each once, which tells the id of a new one. */
    static SavedImport of(Preview preview, Map<Integer, Destination> targets, Imported imported) {
        List<UUID> filled = imported.lists();
        Instant at = imported.receipt().at();
        List<SourceList> sources = preview.reading().lists();
        var tasks = new ArrayList<TaskJson>();
        var seen = new LinkedHashSet<UUID>();
        for (int index = 0; index < sources.size(); index++) {
            UUID list = targets.get(index) instanceof Destination.Existing existing
                    ? existing.list()
                    : filled.get(seen.size());
            seen.add(list);
            sources.get(index).tasks().forEach(task -> tasks.add(TaskJson.of(task.importedAt(at), Optional.of(list))));
        }
        return new SavedImport(filled.getFirst(), ImportResult.of(preview, tasks));
    }

    private List<ReplyPart> split() {
        ReplyPart withoutTasks = ReplyPart.ofList(withTasks(List.of()), firstList);
        return Stream.concat(Stream.of(withoutTasks), result.tasks().stream().map(TaskJson::asReplyPart))
                .toList();
    }

    private static SavedImport join(List<StoredPart> parts) {
        return parts.getFirst()
                .as(SavedImport.class)
                .withTasks(parts.stream()
                        .skip(1)
                        .map(part -> part.as(TaskJson.class))
                        .toList());
    }

    private SavedImport withTasks(List<TaskJson> tasks) {
        return new SavedImport(firstList, new ImportResult(result.format(), tasks, result.warnings()));
    }
}
