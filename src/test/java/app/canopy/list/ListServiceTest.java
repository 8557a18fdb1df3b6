package app.canopy.list;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.schedule.Due;
import app.canopy.task.Household;
import app.canopy.task.query.TaskQuery;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ListServiceTest extends Household {
    @Test
    void aListIsRenamedAndColouredWithoutOverwritingWhatWasNotSeen() {
        TaskList seen = lists(ada).getLast();
        services.lists().change(ada, seen, " House ", seen.colour());
        services.lists().change(ada, seen, "Home", Colour.PINK);
        assertRefused("listName.conflict", () -> services.lists().change(ada, seen, "Flat", seen.colour()));

        assertThat(lists(ada).getLast().name()).contains("House");
        assertThat(lists(ada).getLast().colour()).isEqualTo(Colour.PINK);
        backend.list(ada, "🌳".repeat(ListService.MAX_NAME_LENGTH));
        assertRefused("listName.tooLong", () -> backend.list(ada, "x".repeat(ListService.MAX_NAME_LENGTH + 1)));
        assertRefused("listName.empty", () -> backend.list(ada, " "));
        assertRefused("currency.missing", () -> shop("XXX"));
    }

    @Test
    void eachMemberOrdersTheirOwnDrawerBelowAnInboxThatStaysPrivate() {
        UUID bob = member("bob", Membership.VIEWER);
        UUID inbox = backend.inbox(ada);
        UUID archived = backend.list(ada, "Archived");
        UUID work = backend.list(ada, "Work");
        services.sharing().share(ada, work, "bob", Membership.VIEWER);
        services.lists().setArchived(ada, archived, true);

        services.lists().reorder(ada, work, true);
        services.lists().reorder(ada, work, true);

        assertThat(lists(ada)).extracting(TaskList::id).containsExactly(inbox, work, home, archived);
        assertThat(lists(bob)).extracting(TaskList::id).endsWith(home, work);
        assertRefused("refusal.forbidden", () -> services.lists().delete(ada, inbox));
        assertRefused("refusal.forbidden", () -> services.lists().setArchived(ada, inbox, true));
        assertRefused("refusal.forbidden", () -> services.sharing().share(ada, inbox, "bob", Membership.VIEWER));
        assertRefused("members.lastOwner", () -> services.sharing().leave(ada, inbox));
    }

    @Test
    void anArchivedListLeavesTodayAndTagsButCanStillBeSearched() {
        add(home, due("Bins", Due.on(TODAY)).tagged("chore"));

        services.lists().setArchived(ada, home, true);
        assertThat(titles(ada, new TaskQuery.Today(TODAY, UTC))).isEmpty();
        assertThat(services.finder().tags(ada)).isEmpty();
        assertThat(titles(ada, new TaskQuery.Search("bins"))).hasSize(1);

        services.lists().setArchived(ada, home, false);
        assertThat(titles(ada, new TaskQuery.Today(TODAY, UTC))).hasSize(1);
    }

    @Test
    void nobodyGetsMoreListsThanTheLimitEvenByAskingTwiceAtOnce() {
        UUID bob = person("bob");
        UUID deleted = backend.list(bob, "Deleted");
        services.lists().delete(bob, deleted);
        for (int count = 2; count < ListService.MAX_LISTS; count++) {
            backend.list(bob, "List");
        }

        assertThat(together(() -> backend.list(bob, "A"), () -> backend.list(bob, "B"), () -> backend.list(bob, "C")))
                .isOne();
        assertRefused("lists.tooMany", () -> backend.list(bob, "More"));
        assertRefused("lists.tooMany", () -> services.lists().restore(bob, deleted));
        assertRefused("member.tooManyLists", () -> services.sharing().share(ada, home, "bob", Membership.VIEWER));
    }

    private List<TaskList> lists(UUID user) {
        return services.lists().lists(user).stream().map(ListState::list).toList();
    }
}
