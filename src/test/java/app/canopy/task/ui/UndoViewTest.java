package app.canopy.task.ui;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.list.Membership;
import app.canopy.shell.MainLayout;
import app.canopy.task.Task;
import com.github.mvysny.kaributesting.v10.ContextMenuKt;
import com.vaadin.flow.component.UI;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;

class UndoViewTest extends TaskViewTest {

    @Test
    void theKeysStepBackAndForwardAlsoAfterAReloadAndSayWhatTheyDid() {
        enter("Milk");
        toggle("Milk");
        signIn(ada);

        key("undo");
        assertThat(checkbox("Milk").getValue()).isFalse();
        assertThat(toasts()).containsExactly("Undone: completing “Milk”.");
        key("undo");
        assertThat(titles()).isEmpty();
        assertThat(toasts()).containsExactly("Undone: adding “Milk”.");
        key("undo");
        assertThat(toasts()).containsExactly("There is nothing to undo.");

        key("redo");
        assertThat(toasts()).containsExactly("Redone: adding “Milk”.");
        click("Undo");
        assertThat(titles()).isEmpty();
        click("Redo");
        assertThat(titles()).containsExactly("Milk");
    }

    @Test
    void theKeyTakesAwayTheOfferForTheSameAction() {
        enter("Milk");
        command("Milk", "delete");

        key("undo");

        assertThat(toasts()).containsExactly("Undone: deleting “Milk”.");
        assertThat(titles()).containsExactly("Milk");
    }

    @Test
    void whatSomeoneElseHasChangedSinceIsLeftAndNamed() {
        Shared home = openBobsList(Membership.EDITOR, "A", "B", "C", "D", "E");
        toggle("Toggle all");
        List<Task> four = home.tasks().subList(0, 4);
        services.ticking().setDone(home.bob(), four, false, ZoneOffset.UTC);
        services.ticking().setDone(home.bob(), four, true, ZoneOffset.UTC);

        click("Undo");

        assertThat(toasts())
                .containsExactly(
                        "Partly undone: completing 5 tasks. Changed since, and left: “A”, “B”, “C” and 1 more.");
        assertThat(drawer()).contains("Home 1");
    }

    @Test
    void theListsMenuOffersUndoWithoutAKeyboardAlsoInTheInbox() {
        enter("Milk");

        ContextMenuKt._clickItemWithCaption(
                menuOf(buttons(UI.getCurrent(), "List menu").getFirst()), "Undo last change");
        settle();

        assertThat(titles()).isEmpty();
    }

    private static void key(String name) {
        fire(_get(MainLayout.class), "shortcut", name);
    }
}
