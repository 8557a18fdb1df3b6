package app.canopy.list.ui;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.list.Colour;
import app.canopy.list.Membership;
import app.canopy.task.ui.TaskViewTest;
import app.canopy.task.ui.page.ListView;
import app.canopy.ui.widget.Menu;
import com.github.mvysny.kaributesting.v10.ContextMenuKt;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListsTest extends TaskViewTest {

    @Test
    void aNewListOpensAtItsOwnAddressInItsColour() {
        click("New list");
        set(field(TextField.class, "Name"), " Work ");
        pickColour(Colour.PURPLE);
        click("Create list");
        enter("Budget");
        assertThat(heading()).isEqualTo("Work");
        assertThat(address()).startsWith("lists/");
        assertThat(accent()).isEqualTo("purple");
        assertThat(drawer()).contains("Inbox", "Work 1");
    }

    @ParameterizedTest
    @CsvSource({"0, Give the list a name.", "101, A name has at most 100 characters."})
    void aBadNameIsRefusedAndKept(int length, String says) {
        click("New list");
        TextField name = field(TextField.class, "Name");
        set(name, "x".repeat(length));
        click("Create list");
        assertThat(name.getErrorMessage()).isEqualTo(says);
        assertThat(name.getValue()).hasSize(length);
    }

    @Test
    void aListIsRenamedAndRecoloured() {
        open("Work");
        menu("Name and colour");
        set(field(TextField.class, "Name"), "Office");
        pickColour(Colour.RED);
        click("Save");
        assertThat(heading()).isEqualTo("Office");
        assertThat(accent()).isEqualTo("red");
        assertThat(drawer()).contains("Office").doesNotContain("Work");
    }

    @Test
    void theSecondToRenameIsToldAndMaySaveAgain() {
        open("Work");
        menu("Name and colour");
        services.lists().change(ada, ListScope.read(_get(ListMenu.class)), "Job", Colour.BLUE);
        TextField name = field(TextField.class, "Name");
        set(name, "Office");
        click("Save");
        assertThat(name.getErrorMessage()).contains("just named it “Job”");
        click("Save");
        assertThat(heading()).isEqualTo("Office");
    }

    @Test
    void aListMovesInTheDrawerAsFarAsItCan() {
        open("Home");
        open("Work");
        assertThat(menuItems()).contains("Move up").doesNotContain("Move down");
        menu("Move up");
        assertThat(drawer()).containsSequence("Work", "Home");
        assertThat(menuItems()).contains("Move down").doesNotContain("Move up");
        menu("Move down");
        assertThat(drawer()).containsSequence("Home", "Work");
    }

    @Test
    void anArchivedListIsReadOnlyAndLeavesToday() {
        open("Work");
        enter("Budget today");
        menu("Archive");
        assertThat(texts("notice")).singleElement().asString().startsWith("This list is archived.");
        assertThat(checkbox("Budget").isEnabled()).isFalse();
        assertThat(drawer()).contains("Today");
        undo("Archived “Work”.");
        assertThat(drawer()).contains("Today 1");
        menu("Archive");
        menu("Unarchive");
        assertThat(checkbox("Budget").isEnabled()).isTrue();
    }

    @Test
    void anOpenMenuFollowsAChangeMadeElsewhere() {
        open("Work");
        Menu menu = listMenu();
        services.lists().setArchived(ada, ListScope.read(menu).id(), true);
        settle();
        assertThat(itemsOf(menu))
                .containsExactly("Name and colour", "Undo last change", "Redo", "Unarchive", "Delete list");
    }

    @Test
    void aDeletedListComesBackWithItsTasks() {
        open("Work");
        enter("Budget");
        menu("Delete list");
        assertThat(heading()).isEqualTo("Inbox");
        assertThat(drawer()).doesNotContain("Work 1");
        undo("Deleted the list “Work”.");
        assertThat(drawer()).contains("Work 1");
    }

    @Test
    void theInboxsMenuHasOnlyUndoAndNobodyIsOfferedToLeaveAListOfTheirOwn() {
        assertThat(menuItems()).containsExactly("Undo last change", "Redo");
        assertThat(offers("Sharing")).isFalse();
        open("Work");
        assertThat(menuItems())
                .containsExactly("Name and colour", "Undo last change", "Redo", "Archive", "Delete list");
    }

    @Test
    void aMemberCanOnlyLeaveAndCanTakeThatBack() {
        openBobsList(Membership.EDITOR, "Bins");
        assertThat(menuItems()).containsExactly("Undo last change", "Redo", "Leave list");
        menu("Leave list");
        assertThat(drawer()).doesNotContain("Home 1");
        undo("You left “Home”.");
        assertThat(drawer()).contains("Home 1");
    }

    private void open(String name) {
        UUID list = backend.list(ada, name);
        settle();
        go("lists/" + list);
    }

    @SuppressWarnings("unchecked")
    private static void pickColour(Colour colour) {
        set((RadioButtonGroup<Colour>) field(RadioButtonGroup.class, "Colour"), colour);
    }

    private static String accent() {
        return _get(ListView.class).getElement().getAttribute("data-colour");
    }

    private static void menu(String item) {
        ContextMenuKt._clickItemWithCaption(listMenu(), item);
        settle();
    }

    private static List<String> menuItems() {
        return itemsOf(listMenu());
    }

    private static List<String> itemsOf(Menu menu) {
        return menu.getItems().stream()
                .filter(item -> item.isVisible() && item.isEnabled())
                .map(MenuItem::getText)
                .toList();
    }

    private static Menu listMenu() {
        return menuOf(buttons(UI.getCurrent(), "List menu").getFirst());
    }
}
