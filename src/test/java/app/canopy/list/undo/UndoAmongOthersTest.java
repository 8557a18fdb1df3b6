package app.canopy.list.undo;

import static app.canopy.schema.Tables.CHANGE_ENTRY;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.list.Membership;
import app.canopy.platform.Message;
import app.canopy.schedule.Due;
import app.canopy.task.Draft;
import app.canopy.task.Edit;
import app.canopy.task.Filter;
import app.canopy.task.Household;
import app.canopy.task.Task;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.store.BulkWriter;
import app.canopy.transfer.Imports;
import app.canopy.transfer.Preview;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.ImportFile;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What Undo must leave once several people's actions, and their own steps back, are mixed in one list. */
class UndoAmongOthersTest extends Household {

    private UUID bob;

    @BeforeEach
    void addBob() {
        bob = member("bob", Membership.EDITOR);
    }

    @Test
    void aChangeThatItsAuthorFailedToUndoIsStillInTheWay() {
        Task milk = add("Milk");
        services.tasks().edit(bob, milk.id(), new Edit.SetNotes("", "Oat"));
        edit(milk, new Edit.SetNotes("Oat", "Soy"));

        assertThat(back(bob).left()).isOne();
        back(ada);

        assertThat(back(ada).left()).isOne();
        assertThat(services.finder().details(ada, milk.id()).orElseThrow().notes())
                .isEqualTo("Oat");
    }

    @Test
    void aListIsNotTakenAwayWithTasksThatCouldNotBeMovedBack() {
        Task milk = add("Milk");
        UUID own = backend.list(bob, "Own");
        services.arranging().move(bob, ids(milk), own);
        services.lists().setArchived(ada, home, true);

        assertRefused("list.isArchived", () -> back(bob));

        assertThat(back(bob).left()).isOne();
        assertThat(backend.titles(bob, own)).containsExactly("Milk");
    }

    @Test
    void aTaskGoesBackToAPrivateListOnlyIfNobodyElseHasWorkedOnIt() {
        UUID inbox = backend.inbox(ada);
        List<Task> tasks = backend.add(ada, inbox, "Trip", "Milk");
        services.arranging().move(ada, ids(tasks.getFirst(), tasks.getLast()), home);
        services.tasks().addSubtasks(bob, tasks.getFirst().id(), List.of(Draft.titled("Pack")));

        assertThat(back(ada).leftNames()).containsExactly(Message.quoted("Trip"));

        assertThat(backend.titles(ada, inbox)).containsExactly("Milk");
    }

    @Test
    void aDoneCopyComesAndGoesOnlyWithTheDateOfItsRepeat() {
        Task bins = add(home, repeating("Bins", Due.on(TODAY), "FREQ=DAILY"));
        tick(bins);
        back(ada);
        services.undo().stepForward(ada);
        back(ada);
        assertThat(titles(ada, new TaskQuery.Trash())).isEmpty();

        services.ticking().setDone(bob, List.of(reread(bins)), true, UTC);
        assertThat(services.undo().stepForward(ada).orElseThrow().left()).isOne();
        assertThat(titles(Filter.COMPLETED)).hasSize(1);

        tick(reread(bins));
        back(ada);
        services.undo().stepForward(ada);
        services.ticking().setDone(bob, List.of(reread(bins)), true, UTC);
        back(ada);
        assertThat(titles(Filter.COMPLETED)).hasSize(3);
    }

    @Test
    void someoneElsesUndoOfAnEarlierActionIsALaterChange() {
        Task trip = add("Trip");
        services.trash().delete(bob, ids(addBelow(trip, "Pack")));
        clock.advance(Duration.ofSeconds(1));
        delete(trip);
        services.trash().restore(ada, trip.id());
        back(bob);

        assertThat(back(ada).left()).isOne();
        assertThat(tally(home).tasks()).isEqualTo(2);
    }

    @Test
    void dragsAreUndoneInOrderAlsoAfterTheirGapWasUsedUp() {
        List<Task> order = new ArrayList<>(backend.add(ada, home, "A", "B", "C", "D", "E"));
        var before = new ArrayList<List<String>>();
        for (int drag = 0; drag < 40; drag++) {
            before.add(titles(Filter.ALL));
            order.add(1, order.removeLast());
            services.arranging().place(ada, order.get(1).id(), order.getFirst().id(), false);
        }
        assertThat(sql().fetchExists(CHANGE_ENTRY, CHANGE_ENTRY.FIELD.eq(BulkWriter.RESPACED)))
                .isTrue();

        for (List<String> titles : before.reversed()) {
            back(ada);
            assertThat(titles(Filter.ALL)).isEqualTo(titles);
        }
    }

    @Test
    void undoingAnImportLeavesWhatADeletedAccountHasWorkedOn() {
        Imports imports = backend.get(Imports.class);
        Preview imported = imports.importFile(
                ada, ImportFile.of("Home.md", "- [ ] Dig\n".getBytes(StandardCharsets.UTF_8)), Answers.NONE);
        services.tasks().edit(bob, imported.tasks().getFirst().id(), new Edit.Rename("Dig", "Dig deep"));
        services.users().delete(ada, bob);

        assertThat(imports.undo(ada, imported.id())).isOne();
    }

    private Reverted back(UUID user) {
        return services.undo().stepBack(user).orElseThrow();
    }
}
