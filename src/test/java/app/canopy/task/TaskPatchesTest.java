package app.canopy.task;

import static app.canopy.testing.OnBothDatabases.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.list.Tally;
import app.canopy.platform.Refusal;
import app.canopy.task.query.TaskListing;
import app.canopy.task.write.TaskPatches;
import app.canopy.testing.OnBothDatabases;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TaskPatchesTest extends OnBothDatabases {
    private TaskPatches whole;
    private UUID inbox;

    @BeforeEach
    void findInbox() {
        whole = backend.get(TaskPatches.class);
        inbox = backend.inbox(ada);
    }

    @Test
    void aRefusalOfTheLastStepTakesBackTheOthers() {
        UUID task = backend.add(ada, inbox, "Before").getFirst().id();
        List<Edit> edits = List.of(new Edit.SetNotes("", "Notes"), new Edit.SetQuantity(1, 0));

        assertRefused(
                "quantity.range",
                () -> whole.add(
                        ada,
                        inbox,
                        Optional.empty(),
                        list -> Draft.titled("New"),
                        added -> new TaskPatches.Patch(edits, Optional.empty(), false),
                        ZoneOffset.UTC));
        assertRefused(
                "parent.circular",
                () -> change(
                        task,
                        new TaskPatches.Patch(List.of(new Edit.Rename("Before", "After")), Optional.of(task), true)));

        assertThat(backend.titles(ada, inbox)).containsExactly("Before");
        assertThat(tally()).isEqualTo(new Tally(1, 1, 0, 1, 0, 0));
    }

    @Test
    void aNewParentKeepsTheTallyTrueAndTheTreeShallow() {
        List<UUID> ids = backend.add(ada, inbox, "0", "1", "2", "3", "4", "5", "6").stream()
                .map(Task::id)
                .toList();
        for (int level = 1; level <= Limits.SUBTASK_DEPTH; level++) {
            change(ids.get(level), below(ids.get(level - 1)));
        }
        assertRefused("subtasks.tooDeep", () -> change(ids.get(6), below(ids.get(5))));
        assertRefused("subtasks.tooDeep", () -> change(ids.get(0), below(ids.get(6))));
        assertRefused("parent.circular", () -> change(ids.get(0), below(ids.get(3))));
        UUID elsewhere =
                backend.add(ada, backend.list(ada, "Other"), "Far").getFirst().id();
        assertRefused("parent.notInList", () -> change(ids.get(6), below(elsewhere)));

        change(ids.get(3), new TaskPatches.Patch(List.of(), Optional.empty(), true));
        assertThat(tally()).isEqualTo(new Tally(7, 2, 1, 2, 0, 0));
    }

    @Test
    void ofTwoPlansForWhatWasSeenOnlyOneFindsIt() {
        UUID task = backend.add(ada, inbox, "Seen").getFirst().id();
        Runnable rename = () -> whole.change(
                ada,
                task,
                current -> {
                    if (!current.task().title().equals("Seen")) {
                        throw Refusal.conflict("field.conflict");
                    }
                    return new TaskPatches.Patch(List.of(new Edit.Rename("Seen", "Changed")), Optional.empty(), false);
                },
                ZoneOffset.UTC);

        assertThat(together(rename, rename, rename)).isOne();
    }

    @Test
    void aMarkOutlivesItsTask() {
        List<Task> added = backend.add(ada, inbox, "a", "b", "c");
        TaskListing.Page first = backend.get(TaskListing.class).page(ada, inbox, Optional.empty(), 2);
        whole.delete(ada, added.get(1).id(), current -> {});

        TaskListing.Page second = backend.get(TaskListing.class).page(ada, inbox, first.next(), 2);
        assertThat(second.tasks()).map(details -> details.task().title()).containsExactly("c");
        assertThat(second.next()).isEmpty();
    }

    private static TaskPatches.Patch below(UUID parent) {
        return new TaskPatches.Patch(List.of(), Optional.of(parent), false);
    }

    private void change(UUID task, TaskPatches.Patch revision) {
        whole.change(ada, task, current -> revision, ZoneOffset.UTC);
    }

    private Tally tally() {
        return services.lists().lists(ada).getFirst().tally();
    }
}
