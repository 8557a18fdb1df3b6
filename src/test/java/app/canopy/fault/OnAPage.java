package app.canopy.fault;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import app.canopy.testing.BrowserTest;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FormData;

/** The parts of a page that show a fault, in any language. */
abstract class OnAPage extends BrowserTest {

    Page signIn(String username, Browser.NewContextOptions options, boolean remember) {
        Page page = open(options);
        postLogin(page, username, remember ? FormData.create().set("remember", "on") : FormData.create());
        page.navigate("");
        assertThat(entry(page)).isFocused();
        return page;
    }

    static Locator entry(Page page) {
        return page.locator(".entry-field input");
    }

    static Locator entryProblem(Page page) {
        return page.locator(".entry-field [slot=error-message]");
    }

    static Locator checkbox(Page page, String title) {
        return named(page, AriaRole.CHECKBOX, title);
    }

    static Locator toast(Page page, String text) {
        return page.locator(".toast-text", new Page.LocatorOptions().setHasText(text));
    }

    static void add(Page page, String title) {
        entry(page).fill(title);
        entry(page).press("Enter");
    }

    static void assertTitles(Page page, String... titles) {
        assertThat(page.locator(".task-title")).hasText(titles);
    }
}
