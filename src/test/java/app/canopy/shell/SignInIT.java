package app.canopy.shell;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import app.canopy.testing.BrowserTest;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;

class SignInIT extends BrowserTest {
    @Test
    void afterSigningInPeopleLandOnThePageTheyAskedFor() {
        Page page = signIn(newUser(), desktop(), "settings");

        assertThat(page).hasURL(server().address() + "settings");
        assertAccessible(page);
    }
}
