package app.canopy.task;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.list.Membership;
import app.canopy.list.Tally;
import app.canopy.list.TaskList;
import app.canopy.platform.db.Database;
import app.canopy.platform.feed.Detail;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class PlainTicksTest extends Household {

    private final List<Optional<Detail>> heard = new CopyOnWriteArrayList<>();

    @Test
    void membersHearAllThatATickChangedAndOthersNothing() {
        UUID bob = member("bob", Membership.VIEWER);
        Task milk = add("Milk");
        long revision = services.lists().lists(bob).getLast().revision();
        listenAs(bob);
        listenAs(person("eve"));
        tick(milk);
        assertThat(heard)
                .containsExactly(
                        Optional.of(new Tick(home, revision + 1, tally(home), milk.id(), true, Optional.empty())));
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
        assertThat(heard).containsExactly(Optional.empty());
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
    void aTickAmongOtherWritesHasNoDetail() {
        Task milk = add("Milk");
        listenAs(ada);
        backend.get(Database.class).allOrNothing(() -> {
            edit(milk, new Edit.Rename("Milk", "Oat milk"));
            return tick(milk);
        });
        assertThat(heard).containsExactly(Optional.empty());
    }

    private void listenAs(UUID user) {
        services.feed().subscribeToDetails(TaskList.topicOf(user), heard::add);
    }
}
