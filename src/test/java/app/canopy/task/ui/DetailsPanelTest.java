package app.canopy.task.ui;

import static com.github.mvysny.kaributesting.v10.LocatorJ._assertNone;
import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.list.Membership;
import app.canopy.task.Edit;
import app.canopy.task.Priority;
import app.canopy.task.ui.details.DetailsPanel;
import app.canopy.task.ui.row.TaskRow;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.timepicker.TimePicker;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DetailsPanelTest extends TaskViewTest {
    private Shared home;
    private UUID task;

    @BeforeEach
    void openDetails() {
        home = openBobsList(Membership.EDITOR, "Trip", "Rent");
        task = idOf("Trip");
        click("Details of Trip");
    }

    @Test
    void theDetailsHaveAnAddressAndMarkTheirRow() {
        assertThat(address()).isEqualTo("lists/" + home.list() + "?task=" + task);
        assertThat(currentMarks()).containsExactly("true", "false");
        click("Details of Rent");
        assertThat(currentMarks()).containsExactly("false", "true");
        click("Close");
        assertThat(currentMarks()).containsExactly("false", "false");
        _assertNone(DetailsPanel.class);
    }

    @Test
    void eachFieldSavesAsItChanges() {
        set(title(), "Holiday");
        set(date(), LocalDate.of(2031, 8, 1));
        set(field(TimePicker.class, "Time"), LocalTime.of(19, 0));
        choose("Priority", "High");
        choose("Assigned to", "bob");
        set(field(TextField.class, "Tags"), "#Sun, sea");
        set(notes(), "Soon");
        assertThat(facts("Holiday")).containsExactly("Aug 1 7:00\u202fPM", "High", "Notes", "bob", "#sea", "#sun");
    }

    @Test
    void aNewDateKeepsTheTimeAndClearingItCanBeUndone() {
        set(field(TimePicker.class, "Time"), LocalTime.of(19, 0));
        set(date(), LocalDate.of(2031, 7, 17));
        set(date(), null);
        assertThat(facts("Trip")).isEmpty();
        undo("Took the date off “Trip”.");
        assertThat(facts("Trip")).containsExactly("Tomorrow 7:00\u202fPM");
    }

    @Test
    void notesAreFormattedAndLoadNothing() {
        focus(notes());
        set(notes(), "**Soon** ![map](http://example.org/a.png) <script>1</script>");
        click("Done");
        assertThat(_get(Div.class, spec -> spec.withClasses("notes"))
                        .getElement()
                        .getProperty("innerHTML"))
                .contains("<strong>Soon</strong>")
                .doesNotContain("<img", "<script");
    }

    @Test
    void overLongNotesAreRefusedAndKeptAfterClosing() {
        set(notes(), "x".repeat(20_001));
        assertThat(notes().getErrorMessage()).contains("at most 20,000");
        click("Close");
        click("Details of Trip");
        assertThat(notes().getValue()).hasSize(20_001);
    }

    @Test
    void aFiftyFirstTagIsRefusedAndStaysTyped() {
        TextField tags = field(TextField.class, "Tags");
        set(
                tags,
                String.join(
                        " ",
                        IntStream.range(0, 50).mapToObj(number -> "t" + number).toList()));
        set(tags, "extra");
        assertThat(tags.getValue()).isEqualTo("extra");
        assertThat(tags.getErrorMessage()).contains("at most 50 tags");
    }

    @Test
    void aRemovedTagCanBePutBack() {
        set(field(TextField.class, "Tags"), "sun");
        click("Remove the tag sun");
        assertThat(facts("Trip")).isEmpty();
        undo("Removed the tag sun.");
        assertThat(facts("Trip")).containsExactly("#sun");
    }

    @Test
    void aRepeatIsSetAndTakenAwayInItsDialog() {
        click("Does not repeat");
        set(field(IntegerField.class, "Every how many weeks"), 2);
        CheckboxGroup<?> days = field(CheckboxGroup.class, "On");
        tickFirst(days);
        click("Save");
        click("Every 2 weeks on Mon");
        choose("How often", "Does not repeat");
        click("Save");
        assertThat(offers("Does not repeat")).isTrue();
        assertThat(date().getValue().getDayOfWeek()).isEqualTo(DayOfWeek.MONDAY);
    }

    @Test
    void aBadIntervalIsRefusedAtItsField() {
        click("Does not repeat");
        IntegerField interval = field(IntegerField.class, "Every how many weeks");
        set(interval, null);
        click("Save");
        assertThat(interval.getErrorMessage()).startsWith("Choose an interval");
    }

    @Test
    void aRepeatSetOverSomeoneElsesDateIsToldFirstAndKept() {
        click("Does not repeat");
        choose("How often", "Daily");
        services.arranging().redate(home.bob(), List.of(task), Optional.of(LocalDate.of(2031, 8, 1)), ZoneId.of("UTC"));
        click("Save");
        assertThat(toasts()).singleElement().asString().contains("Someone has just changed this");
        click("Save");
        assertThat(offers("Every day")).isTrue();
        assertThat(facts("Trip")).containsExactly("Aug 1");
    }

    @Test
    void subtasksShowTheirProgress() {
        addSubtask("Train");
        addSubtask("Hotel");
        toggle("Train");
        assertThat(facts("Trip")).containsExactly("1 of 2");
        assertThat(texts("counter")).containsExactly("2 tasks left");
    }

    @Test
    void subtasksGoFiveDeep() {
        for (int level = 1; level <= 5; level++) {
            addSubtask("Level " + level);
            click("Details of Level " + level);
        }
        addSubtask("Too deep");
        assertThat(field(TextField.class, "New subtask").getErrorMessage()).contains("at most 5 levels");
        click("Subtask of “Level 4”");
        assertThat(title().getValue()).isEqualTo("Level 4");
    }

    @Test
    void deletingASubtaskLeadsToItsParentAndDeletingATaskCloses() {
        addSubtask("Train");
        click("Details of Train");
        click("Delete task");
        assertThat(title().getValue()).isEqualTo("Trip");
        click("Delete task");
        _assertNone(DetailsPanel.class);
        undo("Deleted “Trip”.");
        assertThat(titles()).containsExactly("Trip", "Rent");
    }

    @Test
    void aTaskMovesToAnotherListAndBack() {
        choose("List", "Inbox");
        assertThat(titles()).containsExactly("Rent");
        assertThat(chosen("List")).isEqualTo("Inbox");
        undo("Moved “Trip” to Inbox.");
        assertThat(titles()).containsExactly("Trip", "Rent");
        assertThat(chosen("List")).isEqualTo("Home");
    }

    @Test
    void editsOfDifferentFieldsAreBothKept() {
        focus(notes());
        services.tasks().edit(home.bob(), task, new Edit.Rename("Trip", "Holiday"));
        services.tasks().edit(home.bob(), task, new Edit.Prioritise(Priority.NONE, Priority.LOW));
        set(notes(), "Soon");
        assertThat(title().getValue()).isEqualTo("Holiday");
        assertThat(chosen("Priority")).isEqualTo("Low");
        assertThat(facts("Holiday")).containsExactly("Low", "Notes");
    }

    @ParameterizedTest
    @CsvSource({"Keep mine, Mine", "Use the saved text, Bob’s"})
    void theSecondToEditAFieldSeesBothTextsAndChooses(String choice, String kept) {
        focus(title());
        services.tasks().edit(home.bob(), task, new Edit.Rename("Trip", "Bob’s"));
        set(title(), "Mine");
        blur(title());
        assertThat(title().getValue()).isEqualTo("Mine");
        assertThat(texts("conflict-text")).containsExactly("Bob’s");
        click(choice);
        assertThat(title().getValue()).isEqualTo(kept);
        assertThat(titles()).containsExactly(kept, "Rent");
        assertThat(texts("conflict-text")).isEmpty();
    }

    @Test
    void thePanelSaysWhenSomeoneDeletesItsTask() {
        services.trash().delete(home.bob(), List.of(task));
        assertThat(emptyState()).containsExactly("This task is not here");
    }

    @Test
    void someoneElsesTaskCannotBeOpenedByItsAddress() {
        go("?task="
                + backend.add(home.bob(), backend.inbox(home.bob()), "Secret")
                        .getFirst()
                        .id());
        assertThat(emptyState()).contains("This task is not here");
        _assertNone(TextArea.class);
    }

    private static <V> void tickFirst(CheckboxGroup<V> group) {
        set(group, Set.of(group.getListDataView().getItem(0)));
    }

    private static void addSubtask(String title) {
        fire(field(TextField.class, "New subtask"), "entered", title);
    }

    private static List<String> currentMarks() {
        return _find(TaskRow.class).stream()
                .map(row -> row.getElement().getAttribute("aria-current"))
                .toList();
    }

    private static TextArea title() {
        return field(TextArea.class, "Title");
    }

    private static TextArea notes() {
        return field(TextArea.class, "Notes");
    }

    private static DatePicker date() {
        return field(DatePicker.class, "Date");
    }
}
