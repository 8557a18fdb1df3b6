package app.canopy.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.change.Action;
import app.canopy.change.ActionKind;
import app.canopy.list.ListState;
import app.canopy.list.TaskList;
import app.canopy.list.UnitOfWork;
import app.canopy.platform.db.Database;
import app.canopy.testing.Soak;
import app.canopy.transfer.Imports;
import app.canopy.transfer.Preview;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.ImportFile;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class LockOrderTest extends Household {

    private static final byte[] LISTS = "Title,List\nOne,A\nTwo,B\nThree,C\nFour,D\n".getBytes(StandardCharsets.UTF_8);

    /** Java and SQL order ids differently where their first bits differ, as they do for some two of these lists. */
    @Test
    void undoingAnImportWhileItsTasksAreDeletedNeverDeadlocks() {
        Imports imports = backend.get(Imports.class);
        for (int round = 0; round < Soak.count(12, 100); round++) {
            Preview imported = imports.importFile(ada, ImportFile.of("tasks.csv", LISTS), Answers.NONE);
            List<UUID> tasks = imported.tasks().stream().map(FlatTask::id).toList();

            assertThat(together(
                            () -> imports.undo(ada, imported.id()),
                            () -> services.trash().delete(ada, tasks)))
                    .isPositive();

            tasks.forEach(
                    task -> assertThat(services.finder().details(ada, task)).isEmpty());
            services.lists().lists(ada).stream()
                    .map(ListState::list)
                    .filter(TaskList::canManage)
                    .forEach(list -> services.lists().delete(ada, list.id()));
        }
    }

    @Test
    void anActionCannotTakeItsLocksInTwoGoes() {
        Action action = Action.by(ada, ActionKind.EDIT, clock.instant());
        UUID inbox = backend.inbox(ada);

        assertThatThrownBy(() -> UnitOfWork.perform(backend.get(Database.class), action, work -> {
                    work.editable(home);
                    work.editable(inbox);
                }))
                .hasMessageContaining("all of its lists at once");
    }
}
