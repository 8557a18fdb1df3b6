package app.canopy.task.ui;

import static com.github.mvysny.kaributesting.v10.LocatorJ._assertNoDialogs;
import static com.github.mvysny.kaributesting.v10.LocatorJ._assertNone;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.task.ui.list.SelectionBar;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.dialog.Dialog;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionBarTest extends TaskViewTest {
    @BeforeEach
    void selectTwo() {
        enter("One", "Two", "Three");
        click("Select tasks");
        toggle("Select One");
        toggle("Select Three");
    }

    @Test
    void severalAreCompletedTogether() {
        click("Complete");
        assertThat(texts("done")).containsExactly("One", "Three");
        _assertNone(SelectionBar.class);
        undo("Completed 2 tasks.");
        assertThat(texts("done")).isEmpty();
    }

    @Test
    void severalAreDeletedTogether() {
        click("Delete");
        assertThat(titles()).containsExactly("Two");
        undo("Deleted 2 tasks.");
        assertThat(titles()).containsExactly("One", "Two", "Three");
    }

    @Test
    void severalAreDatedTogether() {
        click("Date");
        click("Next week");
        assertThat(texts("task-facts")).containsExactly("Jul 21", "Jul 21");
        undo("Set 2 tasks to Jul 21, 2031.");
        assertThat(texts("task-facts")).isEmpty();
    }

    @Test
    void anyDayCanBePicked() {
        click("Date");
        set(field(DatePicker.class, "Another day"), LocalDate.of(2032, 1, 2));
        assertThat(facts("One")).containsExactly("Jan 2, 2032");
        _assertNoDialogs();
    }

    @Test
    void severalAreMovedTogether() {
        backend.list(ada, "Work");
        click("Move");
        click("Work");
        assertThat(drawer()).contains("Inbox 1", "Work 2");
        undo("Moved 2 tasks to Work.");
        assertThat(titles()).containsExactly("One", "Two", "Three");
    }

    @Test
    void withNoOtherListMovingSaysWhatToDo() {
        click("Move");
        assertThat(_get(Dialog.class).getElement().getTextRecursively()).contains("There is no other list");
    }

    @Test
    void theSelectionOutlivesALiveUpdateButNotItsTasks() {
        backend.add(ada, inbox, "Four");
        services.trash().delete(ada, List.of(idOf("One")));
        assertThat(texts("selected")).containsExactly("Three");
        assertThat(texts("selection-bar")).singleElement().asString().startsWith("1 selected");
    }

    @Test
    void stoppingChangesNothing() {
        click("Stop selecting");
        assertThat(texts("selected")).isEmpty();
        assertThat(checkbox("One").getValue()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Complete", "Delete"})
    void aFailedActionKeepsTheSelection(String action) {
        backend.pool.setDown(true);
        click(action);
        assertThat(toasts()).singleElement().asString().startsWith("Not saved.");
        assertThat(texts("selected")).containsExactly("One", "Three");
    }
}
