package app.canopy.task.ui;

import static com.github.mvysny.kaributesting.v10.LocatorJ._assertOne;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.task.ui.details.DetailsPanel;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailedSaveTest extends TaskViewTest {
    private static final String SAYS = "Not saved. The database is not answering.";

    @BeforeEach
    void loseTheDatabase() {
        enter("One", "Two");
        toggle("Two");
        click("Details of One");
        backend.pool.setDown(true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"One", "Two", "Toggle all", "Done"})
    void aCheckboxGoesBack(String name) {
        boolean before = checkbox(name).getValue();
        toggle(name);
        assertToldAndUnchanged();
        assertThat(checkbox(name).getValue()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Delete One", "Clear completed", "Delete task"})
    void aDeletionLeavesTheRowsAndTheDetails(String button) {
        click(button);
        assertToldAndUnchanged();
        _assertOne(DetailsPanel.class);
    }

    @Test
    void aChoiceGoesBack() {
        choose("Priority", "High");
        assertToldAndUnchanged();
        assertThat(chosen("Priority")).isEqualTo("None");
    }

    @Test
    void aDateGoesBack() {
        set(field(DatePicker.class, "Date"), LocalDate.of(2031, 8, 1));
        assertToldAndUnchanged();
        assertThat(field(DatePicker.class, "Date").getValue()).isNull();
    }

    @Test
    void aNewTaskIsRefusedAtTheBox() {
        enter("Three");
        assertThat(entry().getErrorMessage()).startsWith(SAYS);
        assertThat(titles()).containsExactly("One", "Two");
    }

    @Test
    void typedTextStaysAndIsSavedOnceTheDatabaseIsBack() {
        TextArea title = field(TextArea.class, "Title");
        set(title, "Un");
        blur(title);
        assertThat(title.getErrorMessage()).startsWith(SAYS);
        assertThat(title.getValue()).isEqualTo("Un");
        backend.pool.setDown(false);
        set(title, "Uno");
        assertThat(title.isInvalid()).isFalse();
        assertThat(titles()).containsExactly("Uno", "Two");
    }

    @Test
    void aViewThatCannotLoadOffersToTryAgain() {
        backend.pool.setDown(false);
        go("search");
        backend.pool.setDown(true);
        set(field(TextField.class, "Search"), "one");
        assertThat(texts("notice")).singleElement().asString().startsWith("The tasks could not be loaded.");
        assertThat(emptyState()).isEmpty();
        backend.pool.setDown(false);
        click("Try again");
        assertThat(titles()).containsExactly("One");
    }

    private static void assertToldAndUnchanged() {
        assertThat(toasts()).singleElement().asString().startsWith(SAYS).doesNotContain("Exception");
        assertThat(titles()).containsExactly("One", "Two");
        assertThat(texts("done")).containsExactly("Two");
        assertThat(texts("counter")).containsExactly("1 task left");
    }
}
