package app.canopy.task.ui;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.list.Membership;
import app.canopy.platform.db.Database;
import java.time.ZoneOffset;
import java.util.List;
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
