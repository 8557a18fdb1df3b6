package app.canopy.change;

import static app.canopy.schema.Tables.CHANGE_ENTRY;
import static app.canopy.schema.Tables.LIST_ACTION;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.list.Colour;
import app.canopy.list.ListService;
import app.canopy.list.Membership;
import app.canopy.task.Draft;
import app.canopy.task.Edit;
import app.canopy.task.Household;
import app.canopy.task.Task;
import app.canopy.task.query.ListCopy;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ErasureTest extends Household {

    @Test
    void whatTheTrashErasesLeavesTheLogOfEveryListButATombstone() {
        UUID work = backend.list(ada, "Work");
        UUID old = backend.list(ada, "Secret list");
        Task task = secretIn(home);
        Task gone = secretIn(home);
        var copy = new ListCopy(ada, home);
        copy.assertCatchesUp(backend, 9);
        services.arranging().move(ada, ids(task), work);
        services.arranging().move(ada, ids(gone), old);
        services.lists().change(ada, reread(gone).list(), "Old", Colour.RED);
        delete(task);
        services.lists().delete(ada, old);
        assertThat(log()).contains("Secret title", "Secret notes", "Secret list");

        clock.advance(ListService.TRASH_TIME);
        backend.tickMinute();

        assertThat(log()).doesNotContainIgnoringCase("secret");
        assertThat(sql().fetchCount(
                                CHANGE_ENTRY,
                                CHANGE_ENTRY.ENTITY_ID.eq(task.id()).and(CHANGE_ENTRY.FIELD.eq(Entry.ERASED))))
                .isOne();
        copy.assertCatchesUp(backend, 9);
    }

    @Test
    void whatGoesWithAnAccountLeavesTheLogToo() {
        UUID bob = member("bob", Membership.EDITOR);
        Task kept = add("Kept");
        edit(kept, new Edit.Assign(Optional.empty(), Optional.of(bob)));
        services.arranging().move(bob, ids(secretIn(home)), backend.inbox(bob));
        assertThat(log()).contains("Secret title", bob.toString());

        services.users().delete(ada, bob);

        assertThat(log()).doesNotContainIgnoringCase("secret").doesNotContain(bob.toString());
        assertThat(sql().fetchValues(LIST_ACTION.ACTOR_ID)).doesNotContain(bob);
        assertThat(reread(kept).assignee()).isEmpty();
    }

    private Task secretIn(UUID list) {
        Task task = add(list, Draft.titled("Secret title").tagged("secret"));
        edit(task, new Edit.Rename("Secret title", "Other"));
        edit(task, new Edit.SetNotes("", "Secret notes"));
        edit(task, new Edit.RemoveTag("secret"));
        edit(addBelow(task, "Secret step"), new Edit.Rename("Secret step", "Step"));
        return task;
    }

    private String log() {
        return sql().select(CHANGE_ENTRY.OLD_VALUE, CHANGE_ENTRY.NEW_VALUE)
                .from(CHANGE_ENTRY)
                .fetch()
                .formatCSV();
    }
}
