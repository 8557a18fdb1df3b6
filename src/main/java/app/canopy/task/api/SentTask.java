package app.canopy.task.api;

import app.canopy.api.Body;
import app.canopy.api.Inputs;
import app.canopy.api.Problem;
import app.canopy.list.TaskList;
import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;
import app.canopy.platform.language.Language;
import app.canopy.schedule.Schedule;
import app.canopy.task.Draft;
import app.canopy.task.Edit;
import app.canopy.task.Limits;
import app.canopy.task.Priority;
import app.canopy.task.Task;
import app.canopy.task.TaskDetails;
import app.canopy.task.quickadd.QuickAdd;
import app.canopy.task.write.TaskPatches;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns the fields that were sent into what the services take. */
final class SentTask {
    private static final int QUICK_ADD_LENGTH = 2_000;

    private final Body<TaskFields> body;
    private final TaskFields sent;
    private final SentSchedule schedule;

    SentTask(Body<TaskFields> body, ZonedDateTime now) {
        this.body = body;
        this.sent = body.fields();
        this.schedule = new SentSchedule(body, now);
    }

    /** The field to blame for a refusal, by the first word of its key. */
    Map<String, String> blame() {
        return Map.of(
                "title",
                sentOrTyped("title"),
                "tag",
                sentOrTyped("tags"),
                "due",
                sentOrTyped("dueDate"),
                "repeat",
                sentOrTyped("repeat"),
                "notes",
                "notes",
                "quantity",
                "quantity",
                "unitPrice",
                "unitPrice",
                "assignee",
                "assignee",
                "parent",
                "parentId",
                "subtasks",
                "parentId");
    }

    Optional<UUID> parent() {
        return Inputs.optional("parentId", sent.parentId(), UUID::fromString, "the id of a task");
    }

    Optional<String> assignee() {
        return Optional.ofNullable(sent.assignee());
    }

    /** A field that is sent wins over what the quick-add line says. */
    Draft draft(TaskList list, Language language) {
        Draft read = typed(list, language).orElseGet(() -> Draft.titled(Body.required("title", sent.title())));
        return new Draft(
                read.title(),
                schedule.over(read.schedule()),
                body.has("priority") ? priority() : read.priority(),
                body.has("tags") ? tags() : read.tags(),
                Objects.requireNonNullElse(sent.quantity(), read.quantity()));
    }

    /** What a draft cannot hold. */
    TaskPatches.Patch rest(TaskDetails added, Optional<UUID> member) {
        return new TaskPatches.Patch(
                editsBeyondADraft(added, member), added.task().parent(), Boolean.TRUE.equals(sent.done()));
    }

    TaskPatches.Patch patch(TaskDetails current, Optional<UUID> member) {
        if (body.has("quickAdd")) {
            throw Problem.at("quickAdd", "Only a new task can be given this way.");
        }
        Task task = current.task();
        var edits = new ArrayList<>(editsBeyondADraft(current, member));
        if (body.has("title")) {
            edits.add(new Edit.Rename(task.title(), Body.required("title", sent.title())));
        }
        Optional<Schedule> wanted = schedule.over(task.schedule());
        if (!wanted.equals(task.schedule())) {
            edits.add(new Edit.Reschedule(task.schedule(), wanted));
        }
        if (body.has("priority")) {
            edits.add(new Edit.Prioritise(task.priority(), priority()));
        }
        if (body.has("tags")) {
            List<String> tags = tags();
            task.tags().stream().filter(tag -> !tags.contains(tag)).forEach(tag -> edits.add(new Edit.RemoveTag(tag)));
            edits.add(new Edit.AddTags(tags));
        }
        if (body.has("quantity")) {
            edits.add(new Edit.SetQuantity(task.quantity(), Body.required("quantity", sent.quantity())));
        }
        return new TaskPatches.Patch(
                edits,
                body.has("parentId") ? parent() : task.parent(),
                body.has("done") ? Body.required("done", sent.done()) : task.done());
    }

    private List<Edit> editsBeyondADraft(TaskDetails current, Optional<UUID> member) {
        Task task = current.task();
        var edits = new ArrayList<Edit>();
        if (body.has("notes")) {
            edits.add(new Edit.SetNotes(current.notes(), Objects.toString(sent.notes(), "")));
        }
        if (body.has("assignee")) {
            if (sent.assignee() != null && member.isEmpty()) {
                throw Refusal.invalid("assignee.notMember");
            }
            edits.add(new Edit.Assign(task.assignee().map(Task.Assignee::id), member));
        }
        Optional<Long> price = Optional.ofNullable(sent.unitPrice());
        if (body.has("unitPrice") && !price.equals(task.unitPrice())) {
            edits.add(new Edit.SetPrice(task.unitPrice(), price));
        }
        return edits;
    }

    private Optional<Draft> typed(TaskList list, Language language) {
        String line = sent.quickAdd();
        if (line == null) {
            return Optional.empty();
        }
        if (sent.title() != null) {
            throw Problem.at("quickAdd", "Send this or a title, not both.");
        }
        if (TypedText.length(line) > QUICK_ADD_LENGTH) {
            throw Problem.at("quickAdd", "Send at most " + QUICK_ADD_LENGTH + " characters.");
        }
        Draft draft = Draft.of(QuickAdd.parse(TypedText.line(line), language, schedule.now, Set.of()));
        return Optional.of(list.isShopping() ? draft.asShoppingItem() : draft);
    }

    private Priority priority() {
        String name = sent.priority();
        return name == null
                ? Priority.NONE
                : Inputs.choice("priority", name, List.of(Priority.HIGH, Priority.MEDIUM, Priority.LOW));
    }

    private List<String> tags() {
        var tags = new ArrayList<String>();
        List<@Nullable String> given = sent.tags();
        if (given != null) {
            for (String tag : given) {
                tags.add(Limits.tagName(Body.required("tags", tag)));
            }
        }
        return tags;
    }

    private String sentOrTyped(String field) {
        return sent.quickAdd() != null && !body.has(field) ? "quickAdd" : field;
    }
}
