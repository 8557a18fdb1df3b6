package app.canopy.task.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class LiveUpdatesIT extends TaskBrowserTest {

    @Test
    void twoTabsKeepEachOthersChanges() {
        Page first = openInbox("One");
        Page second = secondTab(first, "");
        add(second, "Two");
        checkbox(first, "One").check();
        for (Page tab : List.of(first, second)) {
            assertTitles(tab, "One", "Two");
            assertThat(checkbox(tab, "One")).isChecked();
            assertThat(tab.locator(".counter")).hasText("1 task left");
        }
    }

    @Test
    void twoUsersShareAssignAndPart() {
        User guest = newUser();
        UUID list = backend().list(user.id(), "Home");
        backend().add(user.id(), list, "Bins");
        Page owner = signIn(user, desktop(), "lists/" + list);
        Page member = signIn(guest);
        button(owner, "Sharing").click();
        textbox(owner, "Username").fill(guest.name());
        press(owner, "Enter");
        link(member, "Home 1").click();
        assertTitles(member, "Bins");
        add(member, "Rent");
        press(owner, "Escape");
        title(owner, "Rent").click();
        owner.locator("vaadin-select:has-text('Assigned to') vaadin-select-value-button")
                .click();
        named(owner, AriaRole.OPTION, guest.name()).click();
        assertThat(member.locator(".toast-text")).hasText("“Rent” was assigned to you.");

        button(owner, "Sharing").click();
        button(owner, "Remove " + guest.name()).click();
        assertThat(member.locator("h1")).hasText("List not found");
        assertTitles(member);
        button(owner, "Undo").click();
        assertTitles(member, "Bins", "Rent");
    }

    @Test
    void anUpdateLeavesTextFocusAndCaretAlone() {
        Page mine = openInbox("One", "Two");
        Page other = secondTab(mine, "");
        mine.keyboard().type("Buy milk");
        press(mine, "Home");
        add(other, "Three");
        assertTitles(mine, "One", "Two", "Three");
        mine.keyboard().type("Go ");
        assertThat(entry(mine)).hasValue("Go Buy milk");

        title(mine, "Two").dblclick();
        Locator editor = textbox(mine, "Edit title");
        editor.fill("Mine");
        row(other, "Two").press("Alt+ArrowDown");
        assertTitles(mine, "One", "Three", "Two");
        assertThat(editor).isFocused();
        row(other, "Two").press("Delete");
        assertThat(mine.locator(".counter")).hasText("2 tasks left");
        mine.keyboard().type("!");
        assertThat(editor).hasValue("Mine!");
        press(mine, "Enter");
        assertThat(mine.locator(".task-editor")).containsText("just deleted this task");
        press(mine, "Enter");
        assertTitles(other, "One", "Three", "Mine!");
    }

    @Test
    void anUpdateAboveLeavesTheScrollPositionAlone() {
        Page mine = openInbox(numbered(1, 45));
        Page other = secondTab(mine, "");
        row(mine, "Task 25").scrollIntoViewIfNeeded();
        row(mine, "Task 30").evaluate("row => row.scrollIntoView({block: 'center'})");
        double before = row(mine, "Task 30").boundingBox().y;
        row(other, "Task 2").press("Delete");
        add(other, "New");
        assertThat(title(mine, "New")).isAttached();
        assertThat(title(mine, "Task 2")).hasCount(0);
        assertThat(row(mine, "Task 30").boundingBox().y).isBetween(before - 2, before + 2);
    }
}
