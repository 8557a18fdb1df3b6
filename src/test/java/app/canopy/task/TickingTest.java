package app.canopy.task;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.list.Tally;
import app.canopy.schedule.Due;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.write.Ticking;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class TickingTest extends Household {
    @Test
    void tasksAreAddedTrimmedAtTheEndThenTickedRenamedAndFiltered() {
        assertThat(tally(home).isEmpty()).isTrue();
        Task milk = add("  Milk\u00a0");
        Task eggs = add("Eggs");
        assertRefused("title.empty", () -> backend.add(ada, home, "Bread", " \t"));

        tick(milk);
        edit(eggs, new Edit.Rename("Eggs", " Six eggs "));

        assertThat(titles(Filter.ALL)).containsExactly("Milk", "Six eggs");
        assertThat(titles(Filter.ACTIVE)).containsExactly("Six eggs");
        assertThat(titles(Filter.COMPLETED)).containsExactly("Milk");
        assertThat(tally(home)).isEqualTo(new Tally(2, 1, 1, 1, 0, 0));

        services.ticking().setDone(ada, List.of(milk), false, UTC);
        assertThat(tally(home).open()).isEqualTo(2);
    }

    @Test
    void undoingToggleAllTurnsBackOnlyWhatItChangedAndNobodyHasChangedSince() {
        Task before = add("Done before");
        Task parent = add("Parent");
        Task child = addBelow(parent, "Child");
        Task again = add("Changed again");
        tick(before);

        Ticking.Ticked all = services.ticking().setAllDone(ada, home, true, UTC);
        assertThat(all.count()).isEqualTo(2);
        assertThat(reread(child).done()).isTrue();
        services.ticking().setDone(ada, List.of(again), false, UTC);
        tick(again);
        undo(all);

        assertThat(titles(Filter.ACTIVE)).containsExactly("Parent");
        assertThat(reread(child).done()).isFalse();
        assertThat(tally(home)).isEqualTo(new Tally(4, 1, 2, 1, 0, 0));
        assertThat(services.undo().revert(ada, all.action())).isEmpty();

        services.ticking().setAllDone(ada, home, false, UTC);
        assertThat(titles(Filter.COMPLETED)).isEmpty();
    }

    @Test
    void completingATaskCompletesEveryLevelBelowItAndProgressCountsOneLevel() {
        Task trip = add("Trip");
        Task pack = addBelow(trip, "Pack");
        Task socks = addBelow(pack, "Socks");
        tick(addBelow(trip, "Book"));
        delete(addBelow(trip, "Dropped"));
        assertThat(reread(trip).subtasks()).isEqualTo(new Task.Progress(1, 2));
        assertThat(services.finder().details(ada, socks.id()).orElseThrow().parentTitle())
                .contains("Pack");

        Ticking.Ticked ticks = tick(trip);
        assertThat(reread(socks).done()).isTrue();

        undo(ticks);
        assertThat(reread(socks).done()).isFalse();
        assertThat(reread(trip).subtasks()).isEqualTo(new Task.Progress(1, 2));
    }

    @Test
    void repeatsKeepTheirDayOfTheMonthAndTheirTimeThroughStorage() {
        assertThat(datesAfterCompleting(on("2032-01-31"), "FREQ=MONTHLY", 3))
                .containsExactly(on("2032-02-29"), on("2032-03-31"), on("2032-04-30"));
        assertThat(datesAfterCompleting(on("2032-02-29"), "FREQ=YEARLY", 4))
                .containsExactly(on("2033-02-28"), on("2034-02-28"), on("2035-02-28"), on("2036-02-29"));
        assertThat(datesAfterCompleting(at("2031-10-20T00:00", BERLIN), "FREQ=WEEKLY", 1))
                .containsExactly(at("2031-10-27T00:00", BERLIN));

        Task twice = add(home, repeating("Twice", Due.on(TODAY), "FREQ=DAILY;COUNT=2"));
        tick(twice);
        tick(reread(twice));
        assertThat(reread(twice).done()).isTrue();
    }

    @Test
    void aLongOverdueRepeatMovesToTomorrowWithFreshSubtasksUntilThatIsUndone() {
        Task plants = add(home, repeating("Plants", Due.on(TODAY.minusDays(10)), "FREQ=DAILY"));
        Task fern = addBelow(plants, "Fern");
        tick(fern);

        Ticking.Ticked ticks = tick(plants);
        assertThat(reread(plants).due()).contains(Due.on(TODAY.plusDays(1)));
        assertThat(reread(fern).done()).isFalse();
        assertThat(titles(Filter.COMPLETED)).containsExactly("Plants");

        undo(ticks);
        assertThat(reread(plants).schedule()).isEqualTo(plants.schedule());
        assertThat(reread(fern).done()).isTrue();
        assertThat(titles(Filter.COMPLETED)).isEmpty();
        assertThat(tally(home)).isEqualTo(new Tally(2, 1, 0, 1, 0, 0));
    }

    @Test
    void undoLeavesASubtaskOpenThatWasTickedTogetherWithItsRepeatingParent() {
        Task plants = add(home, repeating("Plants", Due.on(TODAY), "FREQ=DAILY"));
        Task fern = addBelow(plants, "Fern");
        services.arranging().place(ada, plants.id(), add("Other").id(), false);

        undo(tick(fern, plants));

        assertThat(reread(fern).done()).isFalse();
    }

    @Test
    void toggleAllAdvancesEveryRepeatingTaskHoweverManyThereAre() {
        Draft daily = repeating("Daily", Due.on(TODAY), "FREQ=DAILY");
        services.tasks().add(ada, home, Collections.nCopies(Limits.TASKS_AT_ONCE, daily));
        add(home, daily);

        Ticking.Ticked ticks = services.ticking().setAllDone(ada, home, true, UTC);

        assertThat(ticks.count()).isEqualTo(Limits.TASKS_AT_ONCE + 1);
        assertThat(titles(ada, new TaskQuery.Today(TODAY, UTC))).isEmpty();
        undo(ticks);
        assertThat(tally(home)).isEqualTo(new Tally(201, 201, 0, 201, 0, 0));
    }

    private List<Due> datesAfterCompleting(Due first, String rule, int times) {
        Task task = add(home, repeating(rule, first, rule));
        var dates = new ArrayList<Due>();
        for (int time = 0; time < times; time++) {
            tick(reread(task));
            dates.add(reread(task).due().orElseThrow());
        }
        return dates;
    }
}
