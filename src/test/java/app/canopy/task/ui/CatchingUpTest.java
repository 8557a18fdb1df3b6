package app.canopy.task.ui;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.list.Membership;
import app.canopy.platform.db.Database;
import app.canopy.task.Edit;
import app.canopy.task.Task;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CatchingUpTest extends TaskViewTest {

    @Test
    void someoneElsesTicksAreShownWithoutAQuery() {
        Shared home = openBobsList(Membership.VIEWER, "One", "Two", "Three");
        tick(home, 0);
        tick(home, 2);
        assertThat(backend.pool.statementsOf(CatchingUpTest::settle)).isEmpty();
        assertThat(ticked()).containsExactly(true, false, true);
        assertThat(drawer()).contains("Home 1");
    }

    @Test
    void soIsEveryOtherChangeToAFewTasksOfALongList() {
        Shared home = openBobsList(
                Membership.VIEWER,
                IntStream.range(0, 60).mapToObj(number -> "Task " + number).toArray(String[]::new));
        UUID bob = home.bob();
        List<UUID> ids = home.tasks().stream().map(Task::id).toList();
        go("lists/" + home.list() + "?task=" + ids.get(1));

        backend.add(bob, home.list(), "Last");
        services.tasks().edit(bob, ids.get(1), new Edit.Rename("Task 1", "Renamed"));
        services.arranging().redate(bob, List.of(ids.get(1)), Optional.of(LocalDate.now(clock)), ZoneOffset.UTC);
        services.arranging().place(bob, ids.get(50), ids.getFirst(), true);
        services.trash().delete(bob, List.of(ids.getFirst()));

        assertThat(backend.pool.statementsOf(CatchingUpTest::settle)).isEmpty();
        assertThat(titles()).startsWith("Task 50", "Renamed", "Task 2");
        assertThat(drawer()).contains("Today 1", "Home 60");
    }

    @Test
    void aChangeThatTheWriterCannotHandOnIsReadFromTheLogOnceForAllWhoFollowIt() {
        Shared home = openBobsList(Membership.VIEWER, "One", "Two");
        services.arranging().move(home.bob(), List.of(home.tasks().getFirst().id()), backend.inbox(home.bob()));

        assertThat(backend.pool.statementsOf(CatchingUpTest::settle))
                .as("entries, tasks and members")
                .hasSize(3);
        assertThat(titles()).containsExactly("Two");
    }

    @Test
    void aRowThatShowsAnAssigneesNewNameBringsTheOthersAlong() {
        Shared home = openBobsList(Membership.VIEWER, "One", "Two");
        home.tasks()
                .forEach(task -> services.tasks()
                        .edit(home.bob(), task.id(), new Edit.Assign(Optional.empty(), Optional.of(home.bob()))));
        settle();

        services.accounts().changeDisplayName(home.bob(), "Robert");
        tick(home, 0);
        settle();

        assertThat(facts("Two")).containsExactly("Robert");
    }

    @Test
    void aChangeBetweenTwoTicksIsNotMissed() {
        Shared home = openBobsList(Membership.VIEWER, "One", "Two", "Three");
        tick(home, 0);
        backend.add(home.bob(), home.list(), "Four");
        tick(home, 2);
        settle();
        assertThat(ticked()).containsExactly(true, false, true, false);
    }

    @Test
    void aTickThatOvertakesAnotherChangeMakesTheTabReadAgain() {
        Shared home = openBobsList(Membership.VIEWER, "One", "Two");
        // Committed, and not published yet.
        var sql = backend.get(Database.class).sql();
        sql.execute("update task set title = 'First' where title = 'One'");
        sql.execute("update task_list set revision = revision + 1");
        tick(home, 1);
        settle();
        assertThat(titles()).containsExactly("First", "Two");
        assertThat(ticked()).containsExactly(false, true);
    }

    @Test
    void tickingATaskThatIsDueLowersTodaysCount() {
        enter("Vet today", "Bins today", "Tax tomorrow");
        toggle("Tax");
        assertThat(drawer()).contains("Today 2");
        toggle("Vet");
        assertThat(drawer()).contains("Today 1");
    }

    private void tick(Shared home, int index) {
        services.ticking().setDone(home.bob(), List.of(home.tasks().get(index)), true, ZoneOffset.UTC);
    }

    private static List<Boolean> ticked() {
        return titles().stream().map(title -> checkbox(title).getValue()).toList();
    }
}
