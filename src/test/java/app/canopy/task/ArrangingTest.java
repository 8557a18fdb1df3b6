package app.canopy.task;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.change.Applied;
import app.canopy.schedule.Due;
import app.canopy.task.query.TaskPage;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.query.Window;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArrangingTest extends Household {
    @Test
    void aThousandDragsIntoOneGapKeepTheOrderExact() {
        Task first = add("First");
        add("Last");
        var dragged = new ArrayList<Task>();
        for (int batch = 0; batch < 5; batch++) {
            String[] titles = IntStream.range(batch * 200, batch * 200 + 200)
                    .mapToObj(String::valueOf)
                    .toArray(String[]::new);
            dragged.addAll(backend.add(ada, home, titles));
        }
        var expected = new ArrayList<>(List.of("First", "Last"));
        for (Task task : dragged) {
            services.arranging().place(ada, task.id(), first.id(), false);
            expected.add(1, task.title());
        }
        expected.add(add("Added").title());

        var found = new LinkedHashSet<String>();
        Optional<Window.Cursor> edge = Optional.empty();
        TaskPage page;
        do {
            page = services.finder().page(ada, new TaskQuery.InList(home, Filter.ALL), new Window(true, edge, 200));
            found.addAll(titles(page));
            edge = Optional.of(page.cursors().getLast());
        } while (page.hasLater());
        assertThat(List.copyOf(found)).isEqualTo(expected);
    }

    @Test
    void aTaskIsPlacedOnlyBesideASibling() {
        Task task = add("Task");
        Task child = addBelow(task, "Child");
        Task far = add(backend.inbox(ada), Draft.titled("Far"));

        for (Task other : List.of(task, child, far)) {
            assertRefused("task.gone", () -> services.arranging().place(ada, task.id(), other.id(), true));
        }
        services.arranging().place(ada, addBelow(task, "Second").id(), child.id(), true);
        assertThat(titles(ada, new TaskQuery.Subtasks(task.id()))).containsExactly("Second", "Child");
    }

    @Test
    void aMoveCarriesSubtasksEvenDeletedOnesAndUndoPutsAllBack() {
        UUID work = backend.list(ada, "Work");
        add("Before");
        Task trip = add("Trip");
        add("After");
        Task pack = addBelow(trip, "Pack");
        Task book = addBelow(trip, "Book");
        addBelow(trip, "Go");
        Applied deletion = delete(book);
        backend.add(ada, work, "There");

        Applied places = services.arranging().move(ada, ids(pack, trip), work);
        undo(deletion);

        assertThat(backend.titles(ada, work)).containsExactly("There", "Trip");
        assertThat(titles(ada, new TaskQuery.Subtasks(trip.id()))).containsExactly("Pack", "Book", "Go");
        assertThat(reread(book).list().id()).isEqualTo(work);
        assertThat(tally(work).tasks()).isEqualTo(5);

        undo(places);
        assertThat(titles(Filter.ALL)).containsExactly("Before", "Trip", "After");
        assertThat(tally(home).tasks()).isEqualTo(6);
        assertThat(tally(work).tasks()).isOne();
    }

    @Test
    void aMovedSubtaskReturnsToItsParentUnlessThatWouldNestTooDeep() {
        UUID work = backend.list(ada, "Work");
        Task parent = add("Parent");
        Task child = addBelow(parent, "Child");
        Task deepest = child;
        for (int level = 2; level <= Limits.SUBTASK_DEPTH; level++) {
            deepest = addBelow(deepest, "Level " + level);
        }
        undo(services.arranging().move(ada, ids(child), work));
        assertThat(reread(child).parent()).contains(parent.id());

        Applied places = services.arranging().move(ada, ids(child), work);
        addBelow(deepest, "One more");
        undo(places);

        assertThat(titles(Filter.ALL)).containsExactly("Parent", "Child");
    }

    @Test
    void aTaskMovedToAnotherDayKeepsItsTimeAndUndoSparesALaterChange() {
        Task dinner = add(home, repeating("Dinner", at("2031-07-16T19:00", BERLIN), "FREQ=WEEKLY"));
        Task plain = add("Plain");

        var changes = services.arranging().redate(ada, ids(dinner, plain), Optional.of(TODAY.plusDays(1)), BERLIN);
        assertThat(reread(dinner).due()).contains(at("2031-07-17T19:00", BERLIN));
        assertThat(reread(dinner).repeat()).isEqualTo(dinner.repeat());
        services.arranging().redate(ada, ids(plain), Optional.of(TODAY), BERLIN);
        undo(changes);

        assertThat(reread(dinner).schedule()).isEqualTo(dinner.schedule());
        assertThat(reread(plain).due()).contains(Due.on(TODAY));
        services.arranging().redate(ada, ids(dinner), Optional.empty(), BERLIN);
        assertThat(reread(dinner).schedule()).isEmpty();
    }
}
