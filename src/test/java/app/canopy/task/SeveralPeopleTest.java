package app.canopy.task;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.change.Applied;
import app.canopy.list.Membership;
import app.canopy.list.Tally;
import app.canopy.list.TaskList;
import app.canopy.schedule.Due;
import app.canopy.task.query.TaskFinder;
import app.canopy.task.query.TaskQuery;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SeveralPeopleTest extends Household {
    private static final int ROUNDS = 5;

    private UUID bob;

    @BeforeEach
    void shareWithBob() {
        bob = member("bob", Membership.EDITOR);
    }

    @Test
    void addsAndTicksAtTheSameMomentAreAllKeptAndCounted() {
        for (int round = 0; round < ROUNDS; round++) {
            Task old = add("Old");
            assertThat(together(
                            () -> add("Ada's"),
                            () -> backend.add(bob, home, "Bob's"),
                            () -> tick(old),
                            () -> services.ticking().setDone(bob, List.of(old), true, UTC)))
                    .isEqualTo(4);
        }
        assertThat(titles(Filter.ALL)).hasSize(15);
        assertThat(tally(home)).isEqualTo(new Tally(15, 10, 5, 10, 0, 0));
    }

    @Test
    void editsOfDifferentFieldsAreBothKeptButOfTheSameFieldTheSecondIsTold() {
        for (int round = 0; round < ROUNDS; round++) {
            Task task = add("Old");
            assertThat(together(
                            () -> edit(task, new Edit.Rename("Old", "New")),
                            () -> services.tasks().edit(bob, task.id(), new Edit.SetNotes("", "Note"))))
                    .isEqualTo(2);
            assertThat(titles(bob, new TaskQuery.Search("new note"))).containsExactly("New");
            assertThat(together(
                            () -> edit(task, new Edit.Rename("New", "Ada's")),
                            () -> services.tasks().edit(bob, task.id(), new Edit.Rename("New", "Bob's"))))
                    .isOne();
        }
    }

    @Test
    void noFieldIsReplacedByAnyoneWhoHasNotSeenItsValue() {
        Task task = add(shop("EUR"), due("Milk", Due.on(TODAY)));
        edit(task, new Edit.SetPrice(Optional.empty(), Optional.of(5L)));
        edit(task, new Edit.Assign(Optional.empty(), Optional.of(ada)));

        assertRefused("title.conflict", () -> edit(task, new Edit.Rename("Stale", "Mine")));
        assertRefused("notes.conflict", () -> edit(task, new Edit.SetNotes("Stale", "Mine")));
        assertRefused("field.conflict", () -> edit(task, new Edit.Prioritise(Priority.LOW, Priority.HIGH)));
        assertRefused("field.conflict", () -> edit(task, new Edit.Reschedule(Optional.empty(), Optional.empty())));
        assertRefused("field.conflict", () -> edit(task, new Edit.Assign(Optional.empty(), Optional.empty())));
        assertRefused("value.conflict", () -> edit(task, new Edit.SetQuantity(2, 3)));
        assertRefused("unitPrice.conflict", () -> edit(task, new Edit.SetPrice(Optional.empty(), Optional.of(6L))));
        assertThat(edit(task, new Edit.Rename("Stale", "Milk")).title()).isEqualTo("Milk");
    }

    @Test
    void aRepeatCompletedTwiceAtOnceAdvancesOnce() {
        Task bins = add(home, repeating("Bins", Due.on(TODAY), "FREQ=WEEKLY"));
        for (int round = 1; round <= ROUNDS; round++) {
            Task seen = reread(bins);
            together(() -> tick(seen), () -> services.ticking().setDone(bob, List.of(seen), true, UTC));
            assertThat(reread(bins).due()).contains(Due.on(TODAY.plusWeeks(round)));
        }
        assertThat(titles(Filter.COMPLETED)).hasSize(ROUNDS);
    }

    @Test
    void crossingMovesAndDoubledUndosNeitherJamNorMiscount() {
        UUID work = backend.list(ada, "Work");
        for (int round = 0; round < ROUNDS; round++) {
            Task out = add("Out");
            Task in = add(work, Draft.titled("In"));
            assertThat(together(
                            () -> services.arranging().move(ada, ids(out), work),
                            () -> services.arranging().move(ada, ids(in), home)))
                    .isEqualTo(2);
            Applied deletion = delete(in);
            assertThat(together(
                            () -> undoOrLose(ada, deletion.action()),
                            () -> services.trash().restore(bob, in.id())))
                    .isOne();
        }
        assertThat(List.of(tally(home), tally(work))).containsOnly(new Tally(5, 5, 0, 5, 0, 0));
    }

    @Test
    void anAssigneeIsToldOnceAndOnlyByOthers() {
        var told = new AtomicInteger();
        services.feed().subscribe(Task.assignmentsOf(bob), told::incrementAndGet);
        UUID stranger = person("sam");
        Task task = add("Bins");
        Task own = add("Own");

        assertRefused("assignee.notMember", () -> edit(task, new Edit.Assign(Optional.empty(), Optional.of(stranger))));
        edit(task, new Edit.Assign(Optional.empty(), Optional.of(bob)));
        edit(task, new Edit.Assign(Optional.of(bob), Optional.of(bob)));
        services.tasks().edit(bob, own.id(), new Edit.Assign(Optional.empty(), Optional.of(bob)));

        assertThat(told).hasValue(1);
        assertThat(services.finder().assignedSince(bob, clock.instant(), 9))
                .containsExactly(new TaskFinder.Assignment(task.id(), "Bins", clock.instant()));
        assertThat(titles(bob, new TaskQuery.AssignedToMe(UTC))).containsExactly("Bins", "Own");
    }

    @Test
    void aWithdrawnShareLeavesEveryViewAtOnceAndItsTasksBecomeNobodys() {
        Task task = add(home, due("Bins", Due.on(TODAY)).tagged("chore"));
        edit(task, new Edit.Assign(Optional.empty(), Optional.of(bob)));
        ZonedDateTime now = clock.instant().atZone(UTC);
        assertThat(services.finder().cameDue(ada, now.minusDays(1), now, 9)).isEmpty();
        var told = new AtomicInteger();
        services.feed().subscribe(TaskList.topicOf(bob), told::incrementAndGet);

        services.sharing().remove(ada, home, bob);

        assertThat(told).hasValue(1);
        assertThat(services.lists().lists(bob)).hasSize(1);
        assertThat(titles(bob, new TaskQuery.Search("bins"))).isEmpty();
        assertThat(titles(bob, new TaskQuery.AssignedToMe(UTC))).isEmpty();
        assertThat(services.finder()
                        .dueToday(bob, new TaskQuery.Today(TODAY, UTC))
                        .count())
                .isZero();
        assertThat(reread(task).assignee()).isEmpty();
        assertThat(services.finder().cameDue(ada, now.minusDays(1), now, 9)).hasSize(1);
    }
}
