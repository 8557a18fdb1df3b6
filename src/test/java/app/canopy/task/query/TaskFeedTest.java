package app.canopy.task.query;

import static app.canopy.schema.Tables.CHANGE_ENTRY;
import static app.canopy.schema.Tables.LIST_ACTION;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.change.LogPruning;
import app.canopy.list.Membership;
import app.canopy.task.Edit;
import app.canopy.task.Household;
import app.canopy.task.Task;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;

class TaskFeedTest extends Household {

    @Test
    void aCopyGetsOnlyWhatChangedAndTheIdsThatLeft() {
        List<Task> tasks = backend.add(ada, home, "Same", "Renamed", "Deleted", "Moved");
        Task child = addBelow(tasks.get(3), "Carried");
        var copy = new ListCopy(ada, home);
        copy.assertCatchesUp(backend, 2);

        edit(tasks.get(1), new Edit.Rename("Renamed", "New name"));
        delete(tasks.get(2));
        services.arranging().move(ada, ids(tasks.get(3)), backend.inbox(ada));

        TaskFeed.Changes changes = copy.ask(backend, 200).orElseThrow();
        assertThat(changes.tasks())
                .extracting(details -> details.task().title())
                .containsExactly("New name");
        assertThat(changes.deleted())
                .containsExactlyInAnyOrder(tasks.get(2).id(), tasks.get(3).id(), child.id());
        assertThat(changes.more()).isFalse();
        copy.assertCatchesUp(backend, 1);
        assertThat(copy.ask(backend, 200).orElseThrow().tasks()).isEmpty();
    }

    @Test
    void aTaskThatMovesBehindTheFirstListingIsNotMissed() {
        List<Task> tasks = backend.add(ada, home, "A", "B", "C", "D");
        var copy = new ListCopy(ada, home);
        assertThat(copy.step(backend, 2)).isTrue();

        services.arranging().place(ada, tasks.getLast().id(), tasks.getFirst().id(), true);
        delete(tasks.getFirst());

        copy.assertCatchesUp(backend, 2);
    }

    @Test
    void theTasksOfAMemberWhoLeavesAndComesBackChangeWithThem() {
        UUID bob = member("bob", Membership.EDITOR);
        backend.add(ada, home, "A", "B", "C")
                .forEach(task -> edit(task, new Edit.Assign(Optional.empty(), Optional.of(bob))));
        var copy = new ListCopy(ada, home);
        copy.assertCatchesUp(backend, 2);

        services.sharing().leave(bob, home);
        copy.assertCatchesUp(backend, 2);
        services.undo().stepBack(bob);
        copy.assertCatchesUp(backend, 2);
        services.users().delete(ada, bob);
        copy.assertCatchesUp(backend, 2);
    }

    @Test
    void aCursorOutlastsPruningOnlyIfItMissesNothing() {
        add("First");
        var behind = new ListCopy(ada, home);
        behind.assertCatchesUp(backend, 9);
        add("Second");
        var current = new ListCopy(ada, home);
        current.assertCatchesUp(backend, 9);

        clock.advance(LogPruning.KEPT.minusHours(1));
        backend.tickMinute();
        assertThat(behind.ask(backend, 9)).isPresent();
        clock.advance(Duration.ofHours(2));
        add("Third");
        backend.tickMinute();

        assertThat(behind.ask(backend, 9)).isEmpty();
        current.assertCatchesUp(backend, 9);
        assertThat(sql().fetchCount(CHANGE_ENTRY)).isOne();
        assertThat(sql().fetchValues(
                                DSL.select(LIST_ACTION.KIND).from(LIST_ACTION).where(LIST_ACTION.LIST_ID.eq(home))))
                .containsExactlyInAnyOrder("START", "ADD");
    }

    @Test
    void aCursorIsRefusedIfARestoreHasLostAChangeThatItsTasksShowed() {
        var copy = new ListCopy(ada, home);
        copy.assertCatchesUp(backend, 9);
        Task milk = add("Milk");
        add("Eggs");
        UUID lost = services.tasks()
                .edit(ada, milk.id(), new Edit.Rename("Milk", "Oat milk"))
                .action();
        assertThat(copy.step(backend, 1)).isTrue();

        sql().deleteFrom(LIST_ACTION).where(LIST_ACTION.ACTION_ID.eq(lost)).execute();

        assertThat(copy.ask(backend, 9)).isEmpty();
    }

    @Test
    void aCursorFromAHistoryThatWentAnotherWayOrFromAnotherListIsRefused() {
        add("Milk");
        TaskFeed feed = backend.get(TaskFeed.class);
        FeedCursor cursor =
                feed.changes(ada, home, Optional.empty(), 9).orElseThrow().cursor();
        backend.add(ada, backend.inbox(ada), "Eggs");

        assertThat(feed.changes(ada, backend.inbox(ada), Optional.of(cursor), 9))
                .isEmpty();
        // As after restoring a backup and then making as many changes as were lost.
        sql().update(LIST_ACTION).set(LIST_ACTION.ACTION_ID, UUID.randomUUID()).execute();
        assertThat(feed.changes(ada, home, Optional.of(cursor), 9)).isEmpty();
        assertRefused("list.gone", () -> feed.changes(person("eve"), home, Optional.of(cursor), 9));
    }
}
