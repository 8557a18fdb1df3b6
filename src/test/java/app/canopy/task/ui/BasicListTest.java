package app.canopy.task.ui;

import static com.github.mvysny.kaributesting.v10.LocatorJ._assertNone;
import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.language.Language;
import app.canopy.task.ui.list.ListFooter;
import app.canopy.task.ui.list.ToggleAll;
import app.canopy.task.ui.row.TickBox;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasicListTest extends TaskViewTest {

    @Test
    void anEmptyListSaysWhatToDoAndHasNoFooter() {
        assertThat(emptyState()).containsExactly("Nothing to do yet");
        _assertNone(ListFooter.class);
        _assertNone(ToggleAll.class);
    }

    @Test
    void enterAddsTheTrimmedTextAtTheEnd() {
        enter("One", "  Two 🌳  ");
        assertThat(titles()).containsExactly("One", "Two 🌳");
        assertThat(emptyState()).isEmpty();
    }

    @Test
    void blankTextAddsNothingAndIsNoError() {
        enter("", " \t ");
        assertThat(titles()).isEmpty();
        assertThat(entry().isInvalid()).isFalse();
    }

    @Test
    void aTitleOfFiveHundredCharactersFitsAndALongerOneIsRefused() {
        enter("🌳".repeat(500), "x".repeat(501));
        assertThat(titles()).containsExactly("🌳".repeat(500));
        assertThat(entry().isInvalid()).isTrue();
        assertThat(entry().getErrorMessage()).contains("at most 500", "has 501");
    }

    @Test
    void theCounterAndTheDrawerFollowTheTicksWithTheRightPlural() {
        enter("One", "Two");
        assertThat(texts("counter")).containsExactly("2 tasks left");
        toggle("One");
        assertThat(texts("counter")).containsExactly("1 task left");
        assertThat(drawer()).contains("Inbox 1");
        toggle("Two");
        assertThat(texts("counter")).containsExactly("0 tasks left");
        toggle("One");
        assertThat(texts("counter")).containsExactly("1 task left");
    }

    @Test
    void toggleAllTicksAndUnticksAllAndFollowsTheSingleTicks() {
        enter("One", "Two");
        toggle("Toggle all");
        assertThat(texts("done")).hasSize(2);
        toggle("One");
        assertThat(checkbox("Toggle all").getValue()).isFalse();
        toggle("One");
        assertThat(checkbox("Toggle all").getValue()).isTrue();
        toggle("Toggle all");
        assertThat(texts("done")).isEmpty();
    }

    @Test
    void undoingToggleAllKeepsWhatWasDoneBefore() {
        enter("One", "Two", "Three");
        toggle("Two");
        toggle("Toggle all");
        undo("Completed 2 tasks.");
        assertThat(texts("done")).containsExactly("Two");
    }

    @Test
    void aDeletedTaskComesBackInItsPlace() {
        enter("One", "Two", "Three");
        click("Delete Two");
        assertThat(titles()).containsExactly("One", "Three");
        undo("Deleted “Two”.");
        assertThat(titles()).containsExactly("One", "Two", "Three");
    }

    @Test
    void clearCompletedIsOfferedOnlyWithDoneTasksAndCanBeUndone() {
        enter("One", "Two");
        assertThat(offers("Clear completed")).isFalse();
        toggle("One");
        click("Clear completed");
        assertThat(titles()).containsExactly("Two");
        assertThat(offers("Clear completed")).isFalse();
        undo("Deleted 1 task.");
        assertThat(titles()).containsExactly("One", "Two");
    }

    @ParameterizedTest
    @CsvSource({
        "'', All, One Two",
        "?filter=active, Active, Two",
        "?filter=completed, Completed, One",
        "?filter=odd, All, One Two"
    })
    void theAddressChoosesTheFilter(String address, String highlighted, String shown) {
        enter("One", "Two");
        toggle("One");
        go(address);
        assertThat(String.join(" ", titles())).isEqualTo(shown);
        assertThat(_find(Anchor.class))
                .filteredOn(link -> "page".equals(link.getElement().getAttribute("aria-current")))
                .extracting(Anchor::getText)
                .containsExactly(highlighted);
    }

    @Test
    void aTickThatTakesATaskOutOfSightCanBeUndone() {
        enter("One");
        go("?filter=active");
        toggle("One");
        assertThat(emptyState()).containsExactly("All done");
        undo("Completed “One”.");
        assertThat(titles()).containsExactly("One");
    }

    @Test
    void aTaskThatTheFilterHidesIsSaidToBeAdded() {
        go("?filter=completed");
        enter("One");
        assertThat(toasts()).containsExactly("Added “One” to Inbox.");
        assertThat(emptyState()).containsExactly("Nothing completed yet");
    }

    @Test
    void aTaskCanBeDroppedBeforeAnother() {
        enter("One", "Two", "Three");
        fire(
                row("One").getParent().orElseThrow(),
                "task-command",
                Map.of(
                        "id",
                        idOf("Three").toString(),
                        "command",
                        "before",
                        "other",
                        idOf("One").toString()));
        assertThat(titles()).containsExactly("Three", "One", "Two");
    }

    @Test
    void aRepeatingTaskMovesOnLeavesHistoryAndCanBeTakenBack() {
        enter("Bins every monday");
        toggle("Bins");
        assertThat(texts("task-facts")).containsExactly("Jul 28", "Jul 21");
        assertThat(_find(TickBox.class, spec -> spec.withClasses("task-tick")))
                .extracting(TickBox::getValue)
                .containsExactly(false, true);
        undo("Completed “Bins”. Next: Jul 28, 2031.");
        assertThat(texts("task-facts")).containsExactly("Jul 21");
    }

    @Test
    void theListSwitchesLanguageWithoutAReload() {
        enter("Vet tomorrow");
        services.accounts().changePreferences(ada, old -> old.withLanguage(Optional.of(Language.FRENCH)));
        assertThat(facts("Vet")).containsExactly("Demain");
        assertThat(texts("counter")).containsExactly("1 tâche restante");
        assertThat(field(TextField.class, "Nouvelle tâche").getPlaceholder()).contains("Dentiste");
    }
}
