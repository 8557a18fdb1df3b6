package app.canopy.task.api;

import static java.util.Objects.requireNonNull;

import app.canopy.api.Inputs;
import app.canopy.list.idempotency.ReplyPart;
import app.canopy.platform.Secrets;
import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.task.FlatTask;
import app.canopy.task.Priority;
import app.canopy.task.Task;
import app.canopy.task.TaskDetails;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** A task as the API gives it. */
@Schema(name = "Task")
public record TaskJson(
        UUID id,

        @Schema(description = "Null in a dry run of an import", nullable = true) @Nullable
        UUID listId,

        @Schema(nullable = true) @Nullable UUID parentId,
        String title,
        @Schema(nullable = true) @Nullable String notes,
        boolean done,
        @Schema(nullable = true, format = "date") @Nullable String dueDate,

        @Schema(nullable = true, example = "09:00") @Nullable
        String dueTime,

        @Schema(nullable = true, example = "Europe/Paris") @Nullable
        String timeZone,

        @Schema(nullable = true, description = "high, medium or low") @Nullable
        String priority,

        List<String> tags,

        @Schema(nullable = true, example = "FREQ=WEEKLY;BYDAY=MO") @Nullable
        String repeat,

        boolean repeatFromCompletion,

        @Schema(nullable = true, description = "A username") @Nullable
        String assignee,

        int quantity,

        @Schema(nullable = true, description = "In minor units of the currency") @Nullable
        Long unitPrice,

        @Schema(nullable = true) @Nullable String currency,

        @Schema(nullable = true, format = "date-time", description = "Null only in the reply to an import") @Nullable
        String createdAt,

        @Schema(nullable = true, format = "date-time", description = "Null where it was not recorded") @Nullable
        String updatedAt,

        @Schema(nullable = true, format = "date-time", description = "Null while open, and where it was not recorded")
        @Nullable
        String completedAt) {

    public static TaskJson of(FlatTask task, Optional<UUID> list) {
        Optional<Due> due = task.due();
        return new TaskJson(
                task.id(),
                list.orElse(null),
                task.parent().orElse(null),
                task.title(),
                task.notes().isEmpty() ? null : task.notes(),
                task.done(),
                due.map(Due::date).map(LocalDate::toString).orElse(null),
                due.map(Due::time).map(LocalTime::toString).orElse(null),
                due.map(Due::zone).map(ZoneId::getId).orElse(null),
                task.priority() == Priority.NONE ? null : Inputs.nameOf(task.priority()),
                task.tags(),
                task.repeat().map(Repeat::rule).orElse(null),
                task.repeat().map(Repeat::fromCompletion).orElse(false),
                task.assignee().orElse(null),
                task.quantity(),
                task.unitPrice().map(FlatTask.Price::minorUnits).orElse(null),
                task.unitPrice()
                        .map(price -> price.currency().getCurrencyCode())
                        .orElse(null),
                task.createdAt().map(Instant::toString).orElse(null),
                task.updatedAt().map(Instant::toString).orElse(null),
                task.completedAt().map(Instant::toString).orElse(null));
    }

    static TaskJson of(TaskDetails details) {
        Task task = details.task();
        Optional<FlatTask.Price> price = task.unitPrice()
                .flatMap(units -> task.list().currency().map(currency -> new FlatTask.Price(units, currency)));
        return of(
                new FlatTask(
                        task.id(),
                        task.parent(),
                        0,
                        task.title(),
                        details.notes(),
                        task.done(),
                        task.schedule(),
                        task.priority(),
                        task.tags(),
                        task.quantity(),
                        price,
                        task.assignee().map(Task.Assignee::username),
                        Optional.of(details.times().created()),
                        details.times().updated(),
                        details.times().completed()),
                Optional.of(task.list().id()));
    }

    /** For a task that has been stored. */
    public ReplyPart asReplyPart() {
        return ReplyPart.ofTask(this, requireNonNull(listId), id);
    }

    /** Made from the content, so that a change to another task of the list leaves it alone. */
    String etag() {
        return '"' + Secrets.hash(JsonMapper.shared().writeValueAsString(this)).substring(0, 32) + '"';
    }
}
