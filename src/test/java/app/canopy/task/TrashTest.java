package app.canopy.task;

import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;
import static app.canopy.schema.Tables.TASK_TAG;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.change.Applied;
import app.canopy.list.Tally;
import app.canopy.task.query.TaskQuery;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class TrashTest extends Household {
    @Test
    void clearedTasksComeBackWhereTheyWereButNotThoseDeletedBefore() {
        List<Task> tasks = backend.add(ada, home, "A", "B", "C", "D");
        Task child = addBelow(tasks.get(1), "Child");
        tick(tasks.get(1), tasks.get(2), tasks.get(3));
        delete(tasks.get(2));
        clock.advance(Duration.ofMinutes(1));

        Applied cleared = services.trash().clear(ada, home, Filter.COMPLETED);
        assertThat(cleared.count()).isEqualTo(2);
        assertThat(services.finder().details(ada, child.id())).isEmpty();
        assertThat(titles(ada, new TaskQuery.Trash())).containsExactly("B", "D", "C");
        add("E");
        undo(cleared);

        assertThat(titles(Filter.ALL)).containsExactly("A", "B", "D", "E");
        assertThat(tally(home)).isEqualTo(new Tally(5, 2, 2, 2, 0, 0));
        assertThat(services.undo().revert(ada, cleared.action())).isEmpty();
    }

    @Test
    void aSubtaskComesBackWithItsParentOrElseAtTheTopLevel() {
        Task trip = add("Trip");
        Task pack = addBelow(trip, "Pack");
        Task book = addBelow(trip, "Book");
        Task go = addBelow(trip, "Go");
        addBelow(go, "Lock up");
        Applied earlier = delete(book);
        assertThat(delete(trip, pack).count()).isOne();

        undo(earlier);
        services.trash().restore(ada, go.id());
        assertThat(titles(Filter.ALL)).containsExactly("Book", "Go");
        services.trash().restore(ada, trip.id());

        assertThat(titles(ada, new TaskQuery.Subtasks(trip.id()))).containsExactly("Pack");
        assertThat(tally(home)).isEqualTo(new Tally(5, 3, 0, 3, 0, 0));
    }

    @Test
    void tasksAndListsCanBeRestoredForThirtyDaysAndAreThenErased() {
        UUID old = backend.list(ada, "Old");
        addBelow(add(old, Draft.titled("Inside").tagged("tag")), "Child");
        Task task = add(home, Draft.titled("Old").tagged("tag"));
        addBelow(task, "Child");
        UUID saved = backend.list(ada, "Saved");
        backend.add(ada, saved, "Saved too");
        Task rescued = add("Rescued");
        Task recent = add("Recent");
        delete(task, rescued);
        services.lists().delete(ada, old);
        services.lists().delete(ada, saved);
        assertThat(titles(ada, new TaskQuery.Search("saved"))).isEmpty();

        clock.advance(Duration.ofDays(30).minusHours(1));
        backend.tickMinute();
        assertThat(services.lists().deleted(ada)).hasSize(2);
        services.trash().restore(ada, rescued.id());
        services.lists().restore(ada, saved);
        delete(recent);

        clock.advance(Duration.ofHours(1));
        assertThat(titles(ada, new TaskQuery.Trash())).containsExactly("Recent");
        assertThat(services.lists().deleted(ada)).isEmpty();
        assertRefused("trash.gone", () -> services.trash().restore(ada, task.id()));
        assertRefused("list.gone", () -> services.lists().restore(ada, old));
        backend.tickMinute();

        assertThat(sql().fetchValues(TASK.TITLE)).containsExactlyInAnyOrder("Saved too", "Rescued", "Recent");
        assertThat(sql().fetchCount(TASK_TAG)).isZero();
        assertThat(sql().fetchValues(TASK_LIST.ID)).doesNotContain(old);
    }
}
