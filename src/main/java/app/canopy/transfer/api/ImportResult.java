package app.canopy.transfer.api;

import app.canopy.api.Problem;
import app.canopy.task.api.TaskJson;
import app.canopy.transfer.Preview;
import java.util.List;
import java.util.Optional;

/** What an import has added, or in a dry run would add. */
record ImportResult(String format, List<TaskJson> tasks, List<String> warnings) {
    static ImportResult of(Preview preview, List<TaskJson> tasks) {
        return new ImportResult(
                preview.format().id(),
                tasks,
                preview.warnings().stream()
                        .map(warning -> Problem.inEnglish(warning.message()))
                        .toList());
    }

    static ImportResult unsaved(Preview preview) {
        return of(
                preview,
                preview.tasks().stream()
                        .map(task -> TaskJson.of(task, Optional.empty()))
                        .toList());
    }
}
