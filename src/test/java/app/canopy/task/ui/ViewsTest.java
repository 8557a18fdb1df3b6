package app.canopy.task.ui;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.list.Membership;
import app.canopy.task.Edit;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewsTest extends TaskViewTest {

    @Test
    void todayPutsTheOverdueFirstAndCountsBoth() {
        enter("Plants today", "Rent 2031-07-01", "Vet tomorrow", "Someday");
        go("today");
        assertThat(texts("task-heading")).containsExactly("Overdue", "Today · Wed, Jul 16");
        assertThat(titles()).containsExactly("Rent", "Plants");
        assertThat(texts("overdue")).containsExactly("Jul 1");
        assertThat(facts("Plants")).containsExactly("Today", "Inbox");
        assertThat(drawer()).contains("Today 2");
    }

    @Test
    void aTaskAddedOnADayPageIsDueThereUnlessItSaysOtherwise() {
        go("today");
        enter("Plants", "Vet friday");
        assertThat(titles()).containsExactly("Plants");
        assertThat(toasts()).containsExactly("Added “Vet” to Inbox.");
        go("upcoming");
        enter("Swim");
        assertThat(titles()).containsExactly("Swim", "Vet");
        assertThat(texts("task-heading")).containsExactly("Tomorrow · Thu, Jul 17", "Fri, Jul 18");
    }

    @ParameterizedTest
    @CsvSource({
        "today, Nothing due today",
        "upcoming, Nothing planned",
        "assigned, Nothing assigned to you",
        "tags, No tags yet",
        "tags/%zz, No open tasks with this tag",
        "tags/none, No open tasks with this tag",
        "search, Search all your lists",
        "search?q=none, No match",
        "trash, The trash is empty",
        "lists/odd, This list is not here"
    })
    void everyEmptyPageSaysWhy(String address, String says) {
        go(address);
        assertThat(emptyState()).containsExactly(says);
    }

    @Test
    void todayRollsOverAtTheViewersMidnight() {
        services.accounts().changePreferences(ada, old -> old.withZone(Optional.of(ZoneId.of("Europe/Berlin"))));
        settle();
        enter("Plants today", "Vet tomorrow");
        go("today");
        passTo("2031-07-16T21:59:00Z");
        assertThat(titles()).containsExactly("Plants");
        passTo("2031-07-16T22:00:00Z");
        assertThat(titles()).containsExactly("Plants", "Vet");
        assertThat(texts("task-heading")).containsExactly("Overdue", "Today · Thu, Jul 17");
        assertThat(texts("overdue")).containsExactly("Yesterday");
        assertThat(drawer()).contains("Today 2");
    }

    @Test
    void aTimeFollowsTheViewersZone() {
        enter("Call today 14:00");
        services.accounts().changePreferences(ada, old -> old.withZone(Optional.of(ZoneId.of("Europe/Berlin"))));
        assertThat(facts("Call")).containsExactly("Today 4:00\u202fPM");
    }

    @Test
    void aTaskThatComesDueRaisesOneToastThatOpensIt() {
        enter("Call today 10:30");
        passTo("2031-07-16T10:29:00Z");
        assertThat(toasts()).isEmpty();
        passTo("2031-07-16T10:30:00Z");
        passTo("2031-07-16T10:31:00Z");
        assertThat(texts("toast")).containsExactly("“Call” is due.Open");
        click("Open");
        assertThat(field(TextArea.class, "Title").getValue()).isEqualTo("Call");
    }

    @Test
    void manyTasksThatComeDueShareAToast() {
        enter("A tomorrow", "B tomorrow", "C tomorrow", "D tomorrow");
        passTo("2031-07-17T00:00:00Z");
        assertThat(toasts()).containsExactly("Several tasks are due.");
    }

    @Test
    void anAssignmentRaisesAToastAndShowsUnderAssignedToMe() {
        Shared home = openBobsList(Membership.EDITOR, "Bins", "Rent");
        go("assigned");
        services.tasks()
                .edit(home.bob(), home.tasks().getFirst().id(), new Edit.Assign(Optional.empty(), Optional.of(ada)));
        assertThat(toasts()).containsExactly("“Bins” was assigned to you.");
        assertThat(titles()).containsExactly("Bins");
        assertThat(facts("Bins")).containsExactly("ada", "Home");
    }

    @Test
    void aTagHasAPageThatTagsWhatIsAddedThere() {
        enter("Vet #Pets", "Rent #home");
        go("tags/pets");
        enter("Cat food");
        assertThat(heading()).isEqualTo("#pets");
        assertThat(titles()).containsExactly("Vet", "Cat food");
        go("tags");
        assertThat(texts("plain-rows")).containsExactly("#home1 task#pets2 tasks");
    }

    @ParameterizedTest
    @CsvSource({"creme, Crème", "STRASSE, Straße", "%, 100%", "_, a_b", "oat, Porridge"})
    void searchReadsTitlesAndNotesWithoutCaseAccentsOrWildcards(String typed, String found) {
        enter("Crème", "Straße", "100%", "a_b", "Porridge");
        services.tasks().edit(ada, idOf("Porridge"), new Edit.SetNotes("", "With oats"));
        go("search");
        set(field(TextField.class, "Search"), typed);
        assertThat(titles()).containsExactly(found);
    }

    @Test
    void anOverLongSearchSaysSo() {
        go("search");
        set(field(TextField.class, "Search"), "x".repeat(201));
        assertThat(texts("notice")).singleElement().asString().contains("at most 200");
    }

    @Test
    void theTrashRestoresTasksAndLists() {
        UUID work = backend.list(ada, "Work");
        services.lists().delete(ada, work);
        enter("Rent");
        click("Delete Rent");
        go("trash");
        click("Restore Rent");
        click("Restore Work");
        assertThat(emptyState()).containsExactly("The trash is empty");
        assertThat(drawer()).contains("Inbox 1", "Work");
    }

    @Test
    void theTrashForgetsAfterThirtyDays() {
        enter("Rent");
        click("Delete Rent");
        clock.advance(Duration.ofDays(30));
        go("trash");
        assertThat(emptyState()).containsExactly("The trash is empty");
    }

    private void passTo(String instant) {
        clock.set(instant);
        backend.tickMinute();
        settle();
    }
}
