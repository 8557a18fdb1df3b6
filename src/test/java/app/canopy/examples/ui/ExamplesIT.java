package app.canopy.examples.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import app.canopy.testing.BrowserTest;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;

/** What needs a real history, server push or a second session. */
class ExamplesIT extends BrowserTest {

    @Test
    void aPageInTheAddressFollowsBackAndAMalformedOneIsTheFirst() {
        Page page = signIn(newUser(), desktop(), "examples?page=two");
        assertThat(page.getByText("Rows 1 to 10")).isVisible();

        button(page, "Next page").click();
        assertThat(page.getByText("Rows 11 to 20")).isVisible();
        assertThat(page).hasURL(server().address() + "examples?page=2");

        page.goBack();
        assertThat(page.getByText("Rows 1 to 10")).isVisible();
    }

    @Test
    void aRollbackAndAnotherUsersClapArriveUnprompted() {
        Page ada = signIn(newUser(), desktop(), "examples");
        Page grace = signIn(newUser(), desktop(), "examples");

        button(ada, "Book the balcony").click();
        button(ada, "Book the stalls").click();
        button(grace, "Clap").click();

        assertThat(ada.getByText("The balcony is sold out.")).isVisible();
        assertThat(ada.getByText("1 seat")).isVisible();
        assertThat(ada.getByText("1 clap")).isVisible();
        assertAccessible(ada);
    }
}
