package app.canopy.task.ui;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.list.Membership;
import app.canopy.list.TaskList;
import app.canopy.platform.db.Database;
import app.canopy.task.Edit;
import app.canopy.task.Limits;
import app.canopy.task.query.Window;
import app.canopy.task.ui.page.ListView;
import app.canopy.task.ui.row.TaskRow;
import app.canopy.task.ui.state.TaskContext;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.internal.StateNode;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CostTest extends TaskViewTest {
    private record Cost(int statements, int rows) {}

    @Test
    void openingTickingAndAddingCostTheSameForAHundredTasksAndAHundredThousand() {
        UUID few = listOf(100);
        UUID many = listOf(Limits.TASKS_IN_LIST - 1);
        assertThat(costs(many)).isEqualTo(costs(few)).allSatisfy(cost -> {
            assertThat(cost.statements()).isBetween(1, 25);
            assertThat(cost.rows()).isEqualTo(Window.PAGE);
        });
        go("lists/" + many);
        enter("One too many");
        assertThat(entry().getErrorMessage()).contains("at most 100,000 tasks");
    }

    @Test
    void pagingHoldsABoundedNumberOfRowsAndFindsItsWayBack() {
        go("lists/" + listOf(300));
        while (offers("Show more")) {
            click("Show more");
        }
        assertThat(titles()).hasSize(Window.MAX_SIZE).endsWith("Task 300");
        while (offers("Show earlier")) {
            click("Show earlier");
        }
        assertThat(titles()).hasSize(Window.MAX_SIZE).startsWith("Task 1");
    }

    @Test
    void aTaskAddedToALongListIsShown() {
        go("lists/" + listOf(300));
        enter("New");
        assertThat(titles()).endsWith("Task 300", "New");
    }

    @Test
    void someoneElsesChangeTouchesOnlyItsOwnRow() {
        Shared home = openBobsList(Membership.EDITOR, "One", "Two", "Three");
        home.tasks().forEach(task -> services.tasks().edit(ada, task.id(), new Edit.AddTags(List.of("tag"))));
        List<TaskRow> rows = _find(TaskRow.class);
        var tree = UI.getCurrent().getInternals().getStateTree();
        tree.collectChanges(change -> {});
        services.ticking().setDone(home.bob(), List.of(home.tasks().get(1)), true, ZoneId.of("UTC"));
        // Not settle(), which would send the changes away.
        UI.getCurrent()
                .getSession()
                .getService()
                .runPendingAccessTasks(UI.getCurrent().getSession());
        var changed = new ArrayList<StateNode>();
        tree.collectChanges(change -> changed.add(change.getNode()));
        assertThat(rows)
                .filteredOn(row -> changed.stream().anyMatch(node -> isWithin(node, row)))
                .containsExactly(rows.get(1));
        assertThat(_find(TaskRow.class)).isEqualTo(rows);
    }

    private List<Cost> costs(UUID list) {
        go("");
        return Stream.<Runnable>of(() -> go("lists/" + list), () -> toggle("Task 1"), () -> enter("New"))
                .map(action -> new Cost(backend.pool.statementsOf(action).size(), rowsHeld()))
                .toList();
    }

    private static int rowsHeld() {
        int held = TaskContext.now(_get(ListView.class)).tasks().size();
        assertThat(titles()).hasSize(held);
        return held;
    }

    private static boolean isWithin(StateNode node, Component row) {
        return node != null && (node.equals(row.getElement().getNode()) || isWithin(node.getParent(), row));
    }

    /** Fills a list in one statement, since a hundred thousand separate additions take minutes. */
    private UUID listOf(int size) {
        UUID list = backend.list(ada, "Long");
        backend.get(Database.class).write(transaction -> {
            transaction.sql().execute("""
        with recursive n(i) as (select 1 union all select i + 1 from n where i < ?)
        insert into task (id, list_id, title, title_hash, notes, search_text, done, position, priority,
            repeat_on_done, quantity, created_at)
        select printf('%08d-0000-0000-0000-%012d', ?, i), ?, 'Task ' || i, 0, '', '', false, i, 'NONE', false, 1, 0
        from n""", size, size, list.toString());
            transaction
                    .sql()
                    .execute(
                            "update task_list set task_count = ?, open_count = ?, last_position = ? where id = ?",
                            size,
                            size,
                            size,
                            list.toString());
            transaction.changed(TaskList.topicOf(ada));
        });
        settle();
        return list;
    }
}
