package app.canopy.task.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.Route;
import java.util.ArrayList;
import java.util.Objects;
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
    void backStraightAfterALinkShowsTheViewBefore() {
        Page page = openActiveOfTwo();
        // The busy loop stands for a slow machine, on which Back arrives before any work that was put off.
        page.evaluate("""
                () => navigation.addEventListener('currententrychange', () => {
                  history.back();
                  for (const until = performance.now() + 300; performance.now() < until; );
                }, {once: true})""");

        page.waitForResponse(
                reply -> isNavigation(reply.request())
                        && reply.request().postData().contains("filter=active"),
                () -> link(page, "Completed").click());

        assertShows(page, "?filter=active", "Two");
        page.goForward();
        assertShows(page, "?filter=completed", "One");
    }

    @Test
    void theLastOfSeveralLinksWinsWhileTheServerIsSlow() {
        Page page = openActiveOfTwo();

        whileTheServerIsSlow(
                page,
                () -> link(page, "All").click(),
                () -> link(page, "Completed").click());

        assertShows(page, "?filter=completed", "One");
        page.goBack();
        assertShows(page, "", "One", "Two");
    }

    @Test
    void backAndForwardKeepTheirStepsWhileTheServerIsSlow() {
        Page page = openActiveOfTwo();
        link(page, "Completed").click();
        assertShows(page, "?filter=completed", "One");

        whileTheServerIsSlow(page, page::goBack, () -> {
            // Or a reload would show the view that was left.
            assertThat(page).hasURL(server().address() + "?filter=active");
            page.goBack();
            page.goForward();
        });

        assertShows(page, "?filter=active", "Two");
        page.goForward();
        assertShows(page, "?filter=completed", "One");
    }

    @Test
    void aLateAnswerDoesNotTakeTheAddressBackToAViewThatWasLeft() {
        Page page = openActiveOfTwo();

        whileTheServerIsSlow(
                page,
                () -> title(page, "Two").click(),
                () -> link(page, "Completed").click());

        assertShows(page, "?filter=completed", "One");
        assertThat(textbox(page, "Title")).isHidden();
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

    private Page openActiveOfTwo() {
        Page page = openInbox("One", "Two");
        checkbox(page, "One").check();
        link(page, "Active").click();
        assertShows(page, "?filter=active", "Two");
        return page;
    }

    /** Holds back the request that the first step causes until the other steps are done. */
    private static void whileTheServerIsSlow(Page page, Runnable first, Runnable meanwhile) {
        var held = new ArrayList<Route>();
        page.route(Pattern.compile("v-r=uidl"), held::add, new Page.RouteOptions().setTimes(1));
        first.run();
        page.waitForCondition(() -> !held.isEmpty());
        meanwhile.run();
        held.getFirst().resume();
    }

    private static boolean isNavigation(Request request) {
        return Objects.toString(request.postData(), "").contains("ui-navigate");
    }

    private static void assertShows(Page page, String address, String... titles) {
        assertThat(page).hasURL(server().address() + address);
        page.waitForFunction("Object.values(Vaadin.Flow.clients).every(client => !client.isActive?.())");
        assertTitles(page, titles);
        assertThat(page).hasURL(server().address() + address);
    }
}
