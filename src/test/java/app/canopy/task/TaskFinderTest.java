package app.canopy.task;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.schedule.Due;
import app.canopy.task.query.DueToday;
import app.canopy.task.query.TaskFinder;
import app.canopy.task.query.TaskPage;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.query.Window;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class TaskFinderTest extends Household {
    @Test
    void aDayIsTheSameEverywhereButATimeFallsOnTheViewersDay() {
        LocalDate day = LocalDate.parse("2031-07-20");
        add(home, due("Day", Due.on(day)));
        Task timed = add(home, due("Time", at("2031-07-20T14:00", UTC)));
        ZoneId west = ZoneOffset.ofHours(-4);
        ZoneId east = ZoneOffset.ofHours(13);

        assertThat(reread(timed).due().orElseThrow().seenFrom(BERLIN)).isEqualTo(at("2031-07-20T16:00", BERLIN));
        assertThat(titles(ada, new TaskQuery.Today(day, west))).containsExactly("Time", "Day");
        assertThat(titles(ada, new TaskQuery.Today(day, east))).containsExactly("Day");
        assertThat(titles(ada, new TaskQuery.Upcoming(day, east))).containsExactly("Time");
        assertThat(titles(ada, new TaskQuery.Today(day.minusDays(1), east))).isEmpty();
        assertThat(titles(ada, new TaskQuery.Upcoming(day.minusDays(1), east))).containsExactly("Day", "Time");
        assertThat(services.finder()
                        .dueToday(ada, new TaskQuery.Today(day, west))
                        .count())
                .isEqualTo(2);
        for (int batch = 0; batch < 6; batch++) {
            services.tasks().add(ada, home, Collections.nCopies(180, due("Day", Due.on(day))));
        }
        assertThat(services.finder()
                        .dueToday(ada, new TaskQuery.Today(day, west))
                        .count())
                .isEqualTo(DueToday.MAX_COUNTED + 1);
    }

    @Test
    void aTaskComesDueOnceAtItsTimeOrAtTheViewersMidnight() {
        add(home, due("Day", on("2031-07-17")));
        add(home, due("Time", at("2031-07-17T09:00", BERLIN)));
        tick(add(home, due("Done", on("2031-07-17"))));
        delete(add(home, due("Deleted", on("2031-07-17"))));

        assertThat(cameDue("2031-07-16T23:59")).isEmpty();
        assertThat(cameDue("2031-07-17T00:00")).containsExactly("Day");
        assertThat(cameDue("2031-07-17T00:01")).isEmpty();
        assertThat(cameDue("2031-07-17T09:00")).containsExactly("Time");
        assertThat(cameDue("2031-07-17T09:01")).isEmpty();
    }

    @Test
    void searchIgnoresCaseAndAccentsAndTakesEveryCharacterPlainly() {
        List<Task> tasks = backend.add(ada, home, "Crème", "Straße", "100% a_b", "Œuf c:\\x", "Plain");
        edit(tasks.getLast(), new Edit.SetNotes("", "More CRÈME\nplease"));
        tick(tasks.getFirst());

        assertThat(search("creme")).containsExactly("Plain", "Crème");
        assertThat(search("please  plain")).containsExactly("Plain");
        assertThat(search("STRASSE")).containsExactly("Straße");
        assertThat(search("%")).containsExactly("100% a_b");
        assertThat(search("_")).containsExactly("100% a_b");
        assertThat(search("oeuf \\")).containsExactly("Œuf c:\\x");
        assertThat(search(" ")).isEmpty();
    }

    @Test
    void theTagsOfOpenTasksAreCountedInAlphabeticalOrder() {
        Task task = add(home, Draft.titled("A").tagged("zoo").tagged("été").tagged("fall"));
        add(home, Draft.titled("B").tagged("zoo"));
        tick(add(home, Draft.titled("C").tagged("zoo").tagged("done")));

        assertThat(task.tags()).containsExactly("été", "fall", "zoo");
        assertThat(services.finder().tags(ada))
                .containsExactly(
                        new TaskFinder.TagCount("été", 1),
                        new TaskFinder.TagCount("fall", 1),
                        new TaskFinder.TagCount("zoo", 2));
    }

    @Test
    void everyViewPagesForwardsAndBackwardsFromEveryTask() {
        Task parent = add("Parent");
        List<Due> dues = List.of(
                on("2031-07-16"),
                at("2031-07-16T09:00", BERLIN),
                on("2031-07-15"),
                at("2031-07-15T23:30", BERLIN),
                on("2031-07-18"),
                at("2031-07-18T23:30", BERLIN),
                on("2031-07-19"));
        for (UUID list : List.of(backend.list(ada, "One"), backend.list(ada, "Two"), home)) {
            for (Due due : dues) {
                Task task = add(list, due("Item " + due.date(), due).tagged("tag"));
                edit(task, new Edit.Assign(Optional.empty(), Optional.of(ada)));
            }
            add(list, Draft.titled("Item undated").tagged("tag"));
            tick(add(home, due("Item done", Due.on(TODAY))));
            delete(add(list, Draft.titled("Item gone")), add(list, Draft.titled("Item gone too")));
            addBelow(parent, "Item below");
            clock.advance(Duration.ofSeconds(1));
        }

        assertPages(new TaskQuery.InList(home, Filter.ALL), 12);
        assertPages(new TaskQuery.InList(home, Filter.ACTIVE), 9);
        assertPages(new TaskQuery.InList(home, Filter.COMPLETED), 3);
        assertPages(new TaskQuery.Subtasks(parent.id()), 3);
        assertPages(new TaskQuery.Today(TODAY, BERLIN), 12);
        assertPages(new TaskQuery.Upcoming(TODAY, BERLIN), 9);
        assertPages(new TaskQuery.AssignedToMe(BERLIN), 21);
        assertPages(new TaskQuery.Tagged("#Tag", BERLIN), 24);
        assertPages(new TaskQuery.Search("item"), 30);
        assertPages(new TaskQuery.Trash(), 6);
        assertThat(titles(ada, new TaskQuery.Tagged("tag", BERLIN))).isSorted();
    }

    @Test
    void aWindowSlidesThroughALongListAndItsCursorOutlivesItsTask() {
        List<Task> tasks = services.tasks().add(ada, home, Collections.nCopies(200, Draft.titled("Task")));
        add("Last");
        var query = new TaskQuery.InList(home, Filter.ALL);
        TaskPage page = services.finder().page(ada, query, Window.START);
        while (page.hasLater()) {
            page = services.finder().page(ada, query, page.withLater());
        }
        assertThat(titles(page)).hasSize(176).endsWith("Last");

        delete(page.tasks().getFirst());
        var fromGone = new Window(true, Optional.of(page.cursors().getFirst()), 1);
        assertThat(services.finder().page(ada, query, fromGone).tasks()).containsExactly(tasks.get(26));
        while (page.hasEarlier()) {
            page = services.finder().page(ada, query, page.withEarlier());
        }
        assertThat(page.tasks()).startsWith(tasks.getFirst());
    }

    private void assertPages(TaskQuery query, int size) {
        TaskPage all = services.finder().page(ada, query, new Window(true, Optional.empty(), Window.MAX_SIZE));
        assertThat(all.tasks()).as("%s", query).hasSize(size);
        assertThat(services.finder().page(ada, query, new Window(false, Optional.empty(), Window.MAX_SIZE)))
                .isEqualTo(all);
        for (int index = 0; index < size; index++) {
            var edge = Optional.of(all.cursors().get(index));
            assertThat(services.finder().page(ada, query, new Window(true, edge, 2)))
                    .as("%s from %d", query, index)
                    .isEqualTo(part(all, index, Math.min(size, index + 2)));
            assertThat(services.finder().page(ada, query, new Window(false, edge, 2)))
                    .as("%s back from %d", query, index)
                    .isEqualTo(part(all, Math.max(0, index - 1), index + 1));
        }
    }

    private static TaskPage part(TaskPage all, int from, int to) {
        return new TaskPage(
                all.tasks().subList(from, to),
                all.cursors().subList(from, to),
                Optional.of(from - 1)
                        .filter(index -> index >= 0)
                        .map(index -> all.tasks().get(index).id()),
                all.tasks().stream().skip(to).findFirst().map(Task::id),
                all.readAt());
    }

    private List<String> search(String words) {
        return titles(ada, new TaskQuery.Search(words));
    }

    private List<String> cameDue(String minute) {
        ZonedDateTime to = LocalDateTime.parse(minute).atZone(BERLIN);
        return services.finder().cameDue(ada, to.minusMinutes(1), to, 9).stream()
                .map(Task::title)
                .toList();
    }
}
