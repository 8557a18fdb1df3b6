package app.canopy.task;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.change.Revision;
import app.canopy.list.ListUpdate;
import app.canopy.list.Membership;
import app.canopy.list.Tally;
import app.canopy.list.TaskList;
import app.canopy.platform.db.Database;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class ListUpdatesTest extends Household {

    private final List<List<ListUpdate>> heard = new CopyOnWriteArrayList<>();

    @Test
    void membersHearAllThatATickChangedAndOthersNothing() {
        UUID bob = member("bob", Membership.VIEWER);
        Task milk = add("Milk");
        long revision = services.lists().lists(bob).getLast().revision();
        listenAs(bob);
        listenAs(person("eve"));
        UUID action = tick(milk).action();

        assertThat(heard)
                .containsExactly(List.of(new ListUpdate(new Revision(home, revision + 1, action), tally(home))));
        assertThat(tally(home)).isEqualTo(new Tally(1, 0, 1, 0, 0, 0));
    }

    @Test
    void theTallyTakesTheStoredQuantityAndPrice() {
        UUID shop = shop("EUR");
        Task seen = add(shop, Draft.titled("Milk"));
        edit(seen, new Edit.AddQuantity(2));
        edit(seen, new Edit.SetPrice(Optional.empty(), Optional.of(150L)));
        tick(seen);
        assertThat(tally(shop)).isEqualTo(new Tally(1, 0, 1, 0, 0, 450));
    }

    @Test
    void aTaskThatHasGainedASubtaskTakesItAlong() {
        Task seen = add("Trip");
        Task pack = addBelow(seen, "Pack");
        listenAs(ada);
        tick(seen);
        assertThat(reread(pack).done()).isTrue();
        assertThat(heard)
                .singleElement()
                .satisfies(updates -> assertThat(updates).hasSize(1));
    }

    @Test
    void aTaskThatHasMovedIsTickedWhereItIsNow() {
        Task seen = add("Milk");
        UUID work = backend.list(ada, "Work");
        services.arranging().move(ada, ids(seen), work);
        services.lists().setArchived(ada, home, true);
        tick(seen);
        assertThat(tally(work).done()).isEqualTo(1);
        assertThat(tally(home)).isEqualTo(Tally.NONE);
    }

    @Test
    void severalActionsInOneTransactionAreToldTogetherAndInOrder() {
        Task milk = add("Milk");
        listenAs(ada);
        backend.get(Database.class).allOrNothing(() -> {
            edit(milk, new Edit.Rename("Milk", "Oat milk"));
            return tick(milk);
        });
        assertThat(heard).hasSize(1);
        assertThat(heard.getFirst()).extracting(update -> update.tally().done()).containsExactly(0, 1);
    }

    @Test
    void aChangeToTheListItselfComesWithNoUpdateAndOneThatChangesNothingIsNotTold() {
        Task milk = add("Milk");
        listenAs(ada);

        edit(milk, new Edit.Rename("Milk", "Milk"));
        assertThat(heard).isEmpty();
        services.lists().setArchived(ada, home, true);
        assertThat(heard).containsExactly(List.of());
    }

    private void listenAs(UUID user) {
        services.feed()
                .subscribeToDetails(
                        TaskList.topicOf(user),
                        details -> heard.add(details.stream()
                                .flatMap(detail -> ListUpdate.parse(detail).stream())
                                .toList()));
    }
}
