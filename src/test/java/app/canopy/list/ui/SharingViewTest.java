package app.canopy.list.ui;

import static com.github.mvysny.kaributesting.v10.LocatorJ._assertNoDialogs;
import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.list.Membership;
import app.canopy.task.ui.TaskViewTest;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SharingViewTest extends TaskViewTest {

    @Test
    void anOwnerSharesChangesARoleAndRemovesWithUndo() {
        backend.user("bob");
        openSharing();
        set(field(TextField.class, "Username"), " BOB ");
        click("Share");
        assertThat(chosen("Role of bob")).isEqualTo("Editor");
        choose("Role of bob", "Viewer");
        click("Remove bob");
        assertThat(texts("user-name")).containsExactly("ada");
        undo("bob is no longer on the list.");
        assertThat(chosen("Role of bob")).isEqualTo("Viewer");
    }

    @ParameterizedTest
    @CsvSource({"nobody, Nobody has that username.", "ada, They are on the list already."})
    void aNameThatCannotBeAddedIsRefusedAndKept(String typed, String says) {
        openSharing();
        TextField username = field(TextField.class, "Username");
        set(username, typed);
        click("Share");
        assertThat(username.getErrorMessage()).startsWith(says);
        assertThat(username.getValue()).isEqualTo(typed);
    }

    @Test
    void anEditorSeesTheMembersButCannotChangeThem() {
        openBobsList(Membership.EDITOR);
        click("Sharing");
        assertThat(texts("user-name")).containsExactly("ada", "bob");
        assertThat(offers("Share")).isFalse();
        assertThat(field(Select.class, "Role of bob").isReadOnly()).isTrue();
    }

    @Test
    void othersChangesAppearLive() {
        Shared home = openBobsList(Membership.EDITOR, "Bins", "Rent");
        backend.add(home.bob(), home.list(), "Vet");
        services.trash().delete(home.bob(), List.of(home.tasks().getFirst().id()));
        toggle("Rent");
        assertThat(titles()).containsExactly("Rent", "Vet");
        assertThat(drawer()).contains("Home 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"list", "today", "search?q=bins"})
    void aViewersControlsAreDisabledEverywhere(String page) {
        Shared home = openBobsList(Membership.VIEWER, "Bins");
        dateToday(home);
        go(page.equals("list") ? address() : page);
        assertThat(checkbox("Bins").isEnabled()).isFalse();
        assertThat(List.of("Delete Bins", "Select tasks", "Clear completed")).noneMatch(name -> offers(name));
        List.of("tick", "delete", "edit").forEach(key -> command("Bins", key));
        assertThat(checkbox("Bins").getValue()).isFalse();
        assertThat(texts("task-editor")).isEmpty();
    }

    @Test
    void aViewersDetailsAreReadOnly() {
        openBobsList(Membership.VIEWER, "Bins");
        click("Details of Bins");
        assertThat(_find(
                        Component.class,
                        spec -> spec.withPredicate(found -> found instanceof HasValue<?, ?> field
                                && !field.isReadOnly()
                                && found.getElement().isEnabled())))
                .isEmpty();
        assertThat(offers("Delete task")).isFalse();
    }

    @Test
    void aChangeOfRoleReachesTheOpenList() {
        Shared home = openBobsList(Membership.VIEWER, "Bins");
        assertThat(texts("notice")).singleElement().asString().startsWith("You can view this list.");
        services.sharing().setMembership(home.bob(), home.list(), ada, Membership.EDITOR);
        toggle("Bins");
        enter("Rent");
        assertThat(titles()).containsExactly("Bins", "Rent");
        assertThat(texts("notice")).isEmpty();
    }

    @Test
    void aWithdrawnShareLeavesTheListDetailsDialogAndCountsAtOnce() {
        Shared home = openBobsList(Membership.EDITOR, "Bins");
        dateToday(home);
        click("Details of Bins");
        click("Sharing");
        services.sharing().remove(home.bob(), home.list(), ada);
        assertThat(emptyState()).containsExactly("This list is not here", "This task is not here");
        assertThat(titles()).isEmpty();
        assertThat(drawer()).contains("Today").doesNotContain("Home 1");
        _assertNoDialogs();
    }

    @Test
    void aWithdrawnShareLeavesAnOpenSearch() {
        Shared home = openBobsList(Membership.EDITOR, "Bins");
        go("search?q=bins");
        assertThat(titles()).containsExactly("Bins");
        services.sharing().remove(home.bob(), home.list(), ada);
        assertThat(titles()).isEmpty();
    }

    private void openSharing() {
        UUID list = backend.list(ada, "Work");
        settle();
        go("lists/" + list);
        click("Sharing");
    }

    private void dateToday(Shared home) {
        services.arranging()
                .redate(
                        home.bob(),
                        List.of(home.tasks().getFirst().id()),
                        Optional.of(LocalDate.now(clock)),
                        clock.getZone());
        settle();
    }
}
