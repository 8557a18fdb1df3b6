package app.canopy.task.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Test;

class KeyboardIT extends TaskBrowserTest {

    @Test
    void rowsAreWalkedTickedEditedReorderedAndDeleted() {
        Page page = openInbox("One", "Two", "Three");
        press(page, "ArrowDown", "j", "ArrowDown", "k", "x");
        assertThat(checkbox(page, "Two")).isChecked();
        press(page, "Space");
        assertThat(checkbox(page, "Two")).not().isChecked();
        press(page, "Alt+ArrowDown");
        assertTitles(page, "One", "Three", "Two");
        press(page, "Alt+ArrowUp");
        assertTitles(page, "One", "Two", "Three");
        press(page, "e");
        assertThat(textbox(page, "Edit title")).isFocused();
        page.keyboard().type("!\n");
        assertThat(row(page, "Two!")).isFocused();

        page.keyboard().down("Delete");
        assertThat(row(page, "Three")).isFocused();
        page.keyboard().down("Delete");
        page.keyboard().up("Delete");
        press(page, "z");
        assertTitles(page, "One", "Two!", "Three");
    }

    @Test
    void dialogsAndPanelsGiveTheFocusBack() {
        backend().list(user.id(), "Work");
        Page page = openInbox("One", "Two");
        press(page, "ArrowDown", "Enter");
        assertThat(page.locator(".side-panel")).isFocused();
        press(page, "Escape");
        assertThat(row(page, "One")).isFocused();
        press(page, "d");
        assertThat(button(page, "Today")).isFocused();
        press(page, "Tab", "Enter");
        assertThat(row(page, "One")).containsText("Tomorrow");
        assertThat(row(page, "One")).isFocused();
        press(page, "m");
        assertThat(button(page, "Work")).isFocused();
        press(page, "Enter");
        assertTitles(page, "Two");
        assertThat(row(page, "Two")).isFocused();
        press(page, "s");
        assertThat(checkbox(page, "Select Two")).isChecked();
        press(page, "Escape");
        assertThat(checkbox(page, "Two")).isVisible();

        press(page, "?");
        assertThat(dialog(page)).containsText("Move to another list");
        press(page, "Escape");
        assertThat(dialog(page)).hasCount(0);
        press(page, "/");
        assertThat(textbox(page, "Search")).isFocused();
        press(page, "Escape", "n");
        assertThat(ready(page).locator("h1")).hasText("Inbox");
    }

    @Test
    void theListMenuWorksByKeyboard() {
        Page page = ready(signIn(user, desktop(), "lists/" + backend().list(user.id(), "Work")));
        button(page, "List menu").press("Enter");
        assertThat(named(page, AriaRole.MENUITEM, "Name and colour")).isFocused();
        press(page, "Enter");
        assertThat(textbox(page, "Name")).isFocused();
        page.keyboard().type("shop\n");
        assertThat(page.locator("h1")).hasText("Workshop");
        assertThat(button(page, "List menu")).isFocused();
        press(page, "Enter");
        assertThat(named(page, AriaRole.MENUITEM, "Name and colour")).isFocused();
        press(page, "End", "Enter");
        assertThat(page.locator(".toast-text")).hasText("Deleted the list “Workshop”.");
    }
}
