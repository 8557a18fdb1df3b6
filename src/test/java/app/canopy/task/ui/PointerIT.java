package app.canopy.task.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.task.query.Window;
import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointerIT extends TaskBrowserTest {

    @Test
    void aDoubleClickAdvancesARepeatingTaskOnce() {
        Page page = openInbox();
        add(page, "Plants every day");
        checkbox(page, "Plants").dblclick(new Locator.DblclickOptions().setDelay(200));
        add(page, "Later");
        assertTitles(page, "Plants", "Plants", "Later");
        assertThat(checkbox(page, "Plants").first()).not().isChecked();
    }

    @Test
    void aRowIsDraggedByItsGrip() {
        Page page = openInbox("One", "Two", "Three");
        row(page, "One").locator(".task-grip").dragTo(page.locator(".counter"));
        assertTitles(page, "Two", "Three", "One");
        page.reload();
        assertTitles(page, "Two", "Three", "One");
    }

    @Test
    void aThousandTasksScrollBothWaysWithoutAJump() {
        for (int first = 1; first <= 1_000; first += 200) {
            backend().add(user.id(), inbox, numbered(first, first + 199));
        }
        Page page = openInbox();
        assertThat(page.locator(".task")).hasCount(Window.PAGE);
        for (int last = Window.PAGE; last < 1_000; last += Window.PAGE) {
            scrollTo(page, last, last + Window.PAGE);
        }
        assertThat(page.locator(".task")).hasCount(Window.MAX_SIZE);
        scrollTo(page, 801, 776);
        scrollTo(page, 776, 751);

        link(page, "Today").click();
        assertThat(page.locator("h1")).hasText("Today");
        assertThat(page.locator("h1")).isInViewport();
        link(page, "Inbox 1,000").click();
        assertThat(title(page, "Task 1")).isVisible();
        add(page, "New");
        assertThat(title(page, "New")).isInViewport();
    }

    @Test
    void aPhoneDoesEverythingByTouch() {
        backend().add(user.id(), inbox, "One", "Two", "Three");
        Page page = signIn(user, phone(), "");
        checkbox(page, "One").tap();
        assertThat(page.locator(".counter")).hasText("2 tasks left");
        touchDrag(
                page,
                row(page, "Three").locator(".task-grip"),
                title(page, "One").boundingBox().y);
        assertTitles(page, "Three", "One", "Two");
        button(page, "Delete Two").tap();
        button(page, "Undo").tap();
        title(page, "Two").tap();
        assertThat(textbox(page, "Title")).isVisible();
        assertThat(page.locator(".side-panel").boundingBox().width).isEqualTo(360);
        assertAccessible(page);
        button(page, "Close").tap();

        button(page, "Show or hide the menu").tap();
        button(page, "New list").tap();
        textbox(page, "Name").fill("Groceries for the weekend");
        checkbox(page, "Shopping list, with quantities and prices").tap();
        button(page, "Create list").tap();
        assertThat(page.locator("h1")).hasText("Groceries for the weekend");
        assertThat(button(page, "New list")).not().isInViewport();
        assertThat(entry(page)).not().isFocused();
        entry(page).tap();
        page.keyboard().type("milk\n");
        button(page, "One more milk").tap();
        assertThat(page.locator(".cart-badge")).hasText("2");
        assertAccessible(page);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "fr", "es"})
    void aPhoneShowsTheWholeHintAndNoKeyboard(String language) {
        Locator input = signIn(user, phone().setLocale(language), "").locator(".entry-field input");
        assertThat(input).not().isFocused();
        assertThat(input.evaluate(
                        "input => { input.value = input.placeholder; return input.scrollWidth <= input.clientWidth; }"))
                .isEqualTo(true);
    }

    private static void scrollTo(Page page, int task, int thenLoaded) {
        Locator row = row(page, "Task " + task);
        var before = (Number) row.evaluate(
                "row => { row.scrollIntoView({block: 'center'}); return row.getBoundingClientRect().top; }");
        title(page, "Task " + thenLoaded).waitFor();
        assertThat(row.boundingBox().y)
                .as("place of task %d", task)
                .isBetween(before.doubleValue() - 2, before.doubleValue() + 2);
    }

    private static void touchDrag(Page page, Locator grip, double toY) {
        BoundingBox from = grip.boundingBox();
        CDPSession device = page.context().newCDPSession(page);
        String point = "{x: %s, y: %s}";
        for (String event : List.of(
                "{type: touchStart, touchPoints: [" + point.formatted(from.x + 10, from.y + 10) + "]}",
                "{type: touchMove, touchPoints: [" + point.formatted(from.x + 10, toY) + "]}",
                "{type: touchEnd, touchPoints: []}")) {
            device.send(
                    "Input.dispatchTouchEvent", JsonParser.parseString(event).getAsJsonObject());
            // A finger that lifts while moving flings, and the browser spends the next tap on stopping that.
            page.waitForTimeout(200);
        }
    }
}
