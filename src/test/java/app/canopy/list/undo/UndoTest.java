package app.canopy.list.undo;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.change.ActionKind;
import app.canopy.list.Colour;
import app.canopy.list.ListState;
import app.canopy.list.Membership;
import app.canopy.platform.Message;
import app.canopy.platform.language.Language;
import app.canopy.platform.language.Texts;
import app.canopy.schedule.Due;
import app.canopy.task.Draft;
import app.canopy.task.Edit;
import app.canopy.task.Filter;
import app.canopy.task.Household;
import app.canopy.task.Priority;
import app.canopy.task.Task;
import app.canopy.task.TaskDetails;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.query.TaskStream;
import app.canopy.transfer.Imports;
import app.canopy.transfer.Preview;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.ImportFile;
import app.canopy.ui.widget.Css;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class UndoTest extends Household {

    @Test
    void everyKindOfActionIsSteppedBackAndForwardAgain() {
        UUID bob = member("bob", Membership.EDITOR);
        UUID shop = shop("EUR");
        Task milk = add(shop, Draft.titled("Milk").tagged("cold"));
        Task trip = add("Trip");
        Task pack = addBelow(trip, "Pack");
        Task bins = add(home, repeating("Bins", Due.on(TODAY), "FREQ=WEEKLY"));
        List<Runnable> actions = List.of(
                () -> add("New"),
                () -> addBelow(pack, "Socks"),
                () -> edit(trip, new Edit.Rename("Trip", "Holiday")),
                () -> edit(trip, new Edit.SetNotes("", "By train")),
                () -> edit(trip, new Edit.Prioritise(Priority.NONE, Priority.HIGH)),
                () -> edit(trip, new Edit.Assign(Optional.empty(), Optional.of(bob))),
                () -> edit(milk, new Edit.AddTags(List.of("dairy"))),
                () -> edit(milk, new Edit.RemoveTag("cold")),
                () -> edit(milk, new Edit.SetPrice(Optional.empty(), Optional.of(129L))),
                () -> tick(milk),
                () -> add(shop, Draft.titled("2x milk").asShoppingItem()),
                () -> services.arranging().redate(ada, ids(trip, bins), Optional.of(TODAY.plusDays(1)), BERLIN),
                () -> tick(reread(bins)),
                () -> tick(trip),
                () -> services.arranging().place(ada, bins.id(), trip.id(), true),
                () -> services.arranging().move(ada, ids(trip), shop),
                () -> delete(pack),
                () -> delete(trip),
                () -> services.trash().restore(ada, pack.id()),
                () -> services.ticking().setAllDone(ada, home, true, UTC),
                () -> services.trash().clear(ada, home, Filter.COMPLETED),
                () -> importTwo("Home.md"),
                () -> importTwo("Garden.md"),
                () -> backend.list(ada, "Work"),
                () -> services.lists().change(ada, trip.list(), "House", Colour.PINK),
                () -> services.lists().reorder(ada, shop, true),
                () -> services.sharing().share(ada, shop, "bob", Membership.VIEWER),
                () -> services.sharing().setMembership(ada, shop, bob, Membership.OWNER),
                () -> services.sharing().remove(ada, home, bob),
                () -> services.lists().setArchived(ada, home, true),
                () -> services.lists().delete(ada, home),
                () -> services.lists().restore(ada, home),
                () -> services.sharing().leave(ada, shop));
        var states = new ArrayList<>(List.of(everything()));
        for (Runnable action : actions) {
            clock.advance(Duration.ofSeconds(1));
            action.run();
            assertThat(everything()).isNotEqualTo(states.getLast());
            states.add(everything());
        }

        for (int round = 0; round < 2; round++) {
            for (int step = actions.size() - 1; step >= 0; step--) {
                assertThat(services.undo().stepBack(ada).orElseThrow().left())
                        .as("back to %d", step)
                        .isZero();
                assertThat(everything()).as("back to %d", step).isEqualTo(states.get(step));
            }
            for (int step = 1; step <= actions.size(); step++) {
                assertThat(services.undo().stepForward(ada).orElseThrow().left())
                        .as("on to %d", step)
                        .isZero();
                assertThat(everything()).as("on to %d", step).isEqualTo(states.get(step));
            }
            assertThat(services.undo().stepForward(ada)).isEmpty();
        }
    }

    @Test
    void aNewActionEndsRedoAndOldActionsAreOutOfReach() {
        add("One");
        services.undo().stepBack(ada);
        add("Two");
        assertThat(services.undo().stepForward(ada)).isEmpty();

        clock.advance(Undo.REACH);
        assertThat(services.undo().stepBack(ada)).isEmpty();
        assertThat(titles(Filter.ALL)).containsExactly("Two");
    }

    @Test
    void someoneElsesLaterChangeStaysEvenIfItCameBackToTheSameValue() {
        UUID bob = member("bob", Membership.EDITOR);
        List<Task> tasks = backend.add(ada, home, "Milk", "Eggs");
        Task milk = tasks.getFirst();
        edit(milk, new Edit.Rename("Milk", "Oat milk"));
        services.ticking().setDone(ada, tasks, true, UTC);
        services.ticking().setDone(bob, List.of(milk), false, UTC);
        services.ticking().setDone(bob, List.of(milk), true, UTC);
        services.tasks().edit(bob, milk.id(), new Edit.Rename("Oat milk", "Soy milk"));
        services.tasks().edit(bob, milk.id(), new Edit.Rename("Soy milk", "Oat milk"));

        Reverted ticks = services.undo().stepBack(ada).orElseThrow();
        assertThat(ticks.leftNames()).containsExactly(Message.quoted("Oat milk"));
        assertThat(ticks.subject()).isEqualTo(Message.of("tasks.count", 2));
        assertThat(titles(Filter.ACTIVE)).containsExactly("Eggs");

        Reverted rename = services.undo().stepBack(ada).orElseThrow();
        assertThat(rename.changedAnything()).isFalse();
        assertThat(rename.left()).isOne();

        assertThat(services.undo().stepBack(ada).orElseThrow().leftNames()).containsExactly(Message.quoted("Oat milk"));
        assertThat(titles(Filter.ALL)).containsExactly("Oat milk");
    }

    @Test
    void changesToOtherFieldsAndOtherTagsAndUndoneChangesAreNoObstacle() {
        UUID bob = member("bob", Membership.EDITOR);
        Task milk = add(home, Draft.titled("Milk").tagged("cold"));
        edit(milk, new Edit.Rename("Milk", "Oat milk"));
        edit(milk, new Edit.RemoveTag("cold"));
        services.tasks().edit(bob, milk.id(), new Edit.AddTags(List.of("dairy")));
        services.tasks().edit(bob, milk.id(), new Edit.Rename("Oat milk", "Soy milk"));
        services.undo().stepBack(bob);

        services.undo().stepBack(ada);
        services.undo().stepBack(ada);

        assertThat(reread(milk).title()).isEqualTo("Milk");
        assertThat(reread(milk).tags()).containsExactly("cold", "dairy");
    }

    @Test
    void aTaskOrListThatSomeoneHasAddedToIsNotTakenAway() {
        UUID bob = member("bob", Membership.EDITOR);
        Task trip = add("Trip");
        services.tasks().addSubtasks(bob, trip.id(), List.of(Draft.titled("Pack")));

        for (int step = 0; step < 3; step++) {
            services.undo().stepBack(ada);
        }

        assertThat(titles(Filter.ALL)).containsExactly("Trip");
        assertThat(tally(home).tasks()).isEqualTo(2);
    }

    @Test
    void aRepeatThatSomeoneHasMovedOnAgainKeepsItsDateAndBothDoneCopies() {
        UUID bob = member("bob", Membership.EDITOR);
        Task bins = add(home, repeating("Bins", Due.on(TODAY), "FREQ=DAILY"));
        tick(bins);
        services.ticking().setDone(bob, List.of(reread(bins)), true, UTC);

        assertThat(services.undo().stepBack(ada).orElseThrow().subject()).isEqualTo(Message.quoted("Bins"));
        assertThat(reread(bins).due()).contains(Due.on(TODAY.plusDays(2)));
        assertThat(titles(Filter.COMPLETED)).hasSize(2);

        services.undo().stepBack(bob);
        assertThat(titles(Filter.COMPLETED)).hasSize(1);
        assertThat(titles(ada, new TaskQuery.Trash())).isEmpty();
    }

    @Test
    void aTaskThatHasGoneToSomeoneElsesListIsLeftAndNotNamed() {
        UUID bob = member("bob", Membership.EDITOR);
        Task milk = add("Milk");
        tick(milk);
        services.arranging().move(bob, ids(milk), backend.inbox(bob));
        services.tasks().edit(bob, milk.id(), new Edit.Rename("Milk", "Secret"));

        Reverted reverted = services.undo().stepBack(ada).orElseThrow();

        assertThat(reverted.left()).isOne();
        assertThat(reverted.toString()).doesNotContain("Secret");
        assertThat(services.finder()
                        .details(bob, milk.id())
                        .orElseThrow()
                        .task()
                        .done())
                .isTrue();
    }

    @Test
    void undoingAnImportLeavesWhatSomeoneElseHasWorkedOn() {
        UUID bob = member("bob", Membership.EDITOR);
        Imports imports = backend.get(Imports.class);
        Preview imported = imports.importFile(
                ada, ImportFile.of("Home.md", "- [ ] Dig\n- [ ] Sow\n".getBytes(StandardCharsets.UTF_8)), Answers.NONE);
        services.tasks().edit(bob, imported.tasks().getLast().id(), new Edit.Rename("Sow", "Sow beans"));

        assertThat(imports.undo(ada, imported.id())).isOne();

        assertThat(titles(Filter.ALL)).containsExactly("Sow beans");
    }

    @Test
    void aRefusedActionIsPassedOverFromThenOn() {
        UUID bob = member("bob", Membership.EDITOR);
        backend.add(bob, backend.inbox(bob), "Own");
        backend.add(bob, home, "Shared");
        services.sharing().setMembership(ada, home, bob, Membership.VIEWER);

        assertRefused("refusal.forbidden", () -> services.undo().stepBack(bob));
        services.undo().stepBack(bob);

        assertThat(backend.titles(bob, backend.inbox(bob))).isEmpty();
        assertThat(titles(Filter.ALL)).containsExactly("Shared");
    }

    @Test
    void timesFollowChangesAndUndoBringsBackTheTimeOfCompletion() {
        Task milk = add("Milk");
        Task eggs = add("Eggs");
        Instant added = clock.instant();
        clock.advance(Duration.ofMinutes(1));
        services.arranging().place(ada, eggs.id(), milk.id(), true);
        tick(milk);
        Instant ticked = clock.instant();
        assertThat(timesOf(eggs)).isEqualTo(new TaskDetails.Times(added, Optional.of(added), Optional.empty()));
        assertThat(timesOf(milk)).isEqualTo(new TaskDetails.Times(added, Optional.of(ticked), Optional.of(ticked)));

        clock.advance(Duration.ofMinutes(1));
        services.ticking().setAllDone(ada, home, false, UTC);
        assertThat(timesOf(milk).completed()).isEmpty();
        services.undo().stepBack(ada);
        assertThat(timesOf(milk))
                .isEqualTo(new TaskDetails.Times(added, Optional.of(clock.instant()), Optional.of(ticked)));
    }

    @Test
    void everyActionThatAUserCanMakeHasANameInEveryLanguage() {
        var servers = EnumSet.of(ActionKind.EMPTY_TRASH, ActionKind.REMOVE_ACCOUNT, ActionKind.START);
        for (ActionKind kind : EnumSet.complementOf(servers)) {
            for (Language language : Language.values()) {
                assertThat(new Texts(language).get("action." + Css.nameOf(kind), "Milk"))
                        .contains("Milk");
            }
        }
    }

    private TaskDetails.Times timesOf(Task task) {
        return services.finder().details(ada, task.id()).orElseThrow().times();
    }

    private void importTwo(String name) {
        backend.get(Imports.class)
                .importFile(
                        ada,
                        ImportFile.of(name, "- [ ] Dig\n  - [x] Spade\n".getBytes(StandardCharsets.UTF_8)),
                        Answers.NONE);
    }

    /** All that Ada can see, but for the times of change. */
    private List<Object> everything() {
        var all = new ArrayList<Object>();
        for (ListState state : services.lists().lists(ada)) {
            all.addAll(List.of(
                    state.list(),
                    state.tally(),
                    services.sharing().members(ada, state.list().id())));
            backend.get(TaskStream.class)
                    .forEach(
                            ada,
                            state.list().id(),
                            task -> all.add(task.toString().replaceAll("updatedAt=[^,]*", "")));
        }
        return all;
    }
}
