package app.canopy.task.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.testing.BrowserTest;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.UUID;
import java.util.stream.IntStream;

/** The parts of a page of tasks, as a browser shows them. */
abstract class TaskBrowserTest extends BrowserTest {
    protected final User user = newUser();
    protected final UUID inbox = backend().inbox(user.id());

    protected Page openInbox(String... titles) {
        backend().add(user.id(), inbox, titles);
        return ready(signIn(user));
    }

    /** Waits for the focus that a page of tasks starts with. */
    protected static Page ready(Page page) {
        assertThat(entry(page)).isFocused();
        return page;
    }

    protected static Locator entry(Page page) {
        return textbox(page, "New task");
    }

    protected static Locator textbox(Page page, String name) {
        return named(page, AriaRole.TEXTBOX, name);
    }

    protected static Locator checkbox(Page page, String name) {
        return named(page, AriaRole.CHECKBOX, name);
    }

    protected static Locator link(Page page, String name) {
        return named(page, AriaRole.LINK, name);
    }

    protected static Locator title(Page page, String text) {
        return page.locator(".task-title:text-is('" + text + "')");
    }

    protected static Locator row(Page page, String text) {
        return page.locator(".task:has(.task-title:text-is('" + text + "'))");
    }

    protected static Locator dialog(Page page) {
        return page.locator("vaadin-dialog[opened]");
    }

    protected static void add(Page page, String text) {
        entry(page).fill(text);
        entry(page).press("Enter");
    }

    protected static void press(Page page, String... keys) {
        for (String key : keys) {
            page.keyboard().press(key);
        }
    }

    protected static void assertTitles(Page page, String... titles) {
        assertThat(page.locator(".task-title")).hasText(titles);
    }

    protected static String[] numbered(int from, int to) {
        return IntStream.rangeClosed(from, to)
                .mapToObj(number -> "Task " + number)
                .toArray(String[]::new);
    }
}
