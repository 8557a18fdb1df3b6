package app.canopy.task.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class AddressesIT extends TaskBrowserTest {

    @Test
    void filtersAndDataSurviveBackAndReload() {
        Page page = openInbox("One", "Two");
        checkbox(page, "One").check();
        link(page, "Active").click();
        assertTitles(page, "Two");
        link(page, "Completed").click();
        assertTitles(page, "One");
        page.goBack();
        assertTitles(page, "Two");
        page.reload();
        assertTitles(page, "Two");
        assertThat(page).hasURL(server().address() + "?filter=active");
        assertThat(link(page, "Active")).hasAttribute("aria-current", "page");
        link(page, "All").click();
        assertTitles(page, "One", "Two");
    }

    @Test
    void aTagWithAccentsAndASearchKeepTheirAddresses() {
        Page page = openInbox("Other");
        add(page, "Crème & 100% #Été");
        link(page, "#été").click();
        assertThat(page.locator("h1")).hasText("#été");
        title(page, "Crème & 100%").click();
        assertThat(textbox(page, "Title")).isVisible();
        assertThat(page).hasURL(Pattern.compile("/tags/%C3%A9t%C3%A9\\?task="));
        page.reload();
        assertThat(page.locator("h1")).hasText("#été");
        button(page, "Close").click();
        assertThat(page).hasURL(server().address() + "tags/%C3%A9t%C3%A9");
        assertTitles(page, "Crème & 100%");

        button(page, "Search").click();
        textbox(page, "Search").fill("crè & 0%");
        title(page, "Crème & 100%").click();
        assertThat(textbox(page, "Title")).isVisible();
        assertThat(page).hasURL(Pattern.compile("task="));
        page.goBack();
        assertThat(textbox(page, "Title")).isHidden();
        page.reload();
        assertThat(textbox(page, "Search")).hasValue("crè & 0%");
        assertTitles(page, "Crème & 100%");
    }
}
