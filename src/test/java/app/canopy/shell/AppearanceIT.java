package app.canopy.shell;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import app.canopy.testing.BrowserTest;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class AppearanceIT extends BrowserTest {
    private static final String WHITE = "rgb(255, 255, 255)";

    @Test
    void theSchemeFollowsTheSystemUntilChosenAndThenEveryTabAndTheLoginPage() {
        Page page = signIn(newUser());
        Page other = secondTab(page, "today");
        assertThat(page.locator("main")).hasCSS("background-color", WHITE);
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        assertThat(page.locator("main")).not().hasCSS("background-color", WHITE);
        assertThat(button(page, "Toggle dark mode")).hasAttribute("aria-pressed", "true");

        button(other, "Toggle dark mode").click();
        assertThat(page.locator("html")).hasCSS("color-scheme", "dark");
        Assertions.assertTrue(other.reload().text().contains("color-scheme: dark"), "the first bytes carry the scheme");

        button(other, "Log out").click();
        assertThat(other.locator("h1")).hasText("Sign in");
        Assertions.assertTrue(other.reload().text().contains("color-scheme: dark"), "the login page's do too");
    }

    @Test
    void theLanguageComesFromTheBrowserAndSwitchesLive() {
        Page page = signIn(newUser(), desktop().setLocale("fr-CA"), "settings");
        assertThat(page.locator("h1")).hasText("Paramètres");

        page.locator("vaadin-select").first().click();
        named(page, AriaRole.OPTION, "Español").click();

        assertThat(page).hasTitle("Ajustes · Canopy");
        assertThat(page.locator("html")).hasAttribute("lang", "es");
    }

    @Test
    void textSizeAccentAndContrastApplyAtOnce() {
        Page page = signIn(newUser(), desktop(), "settings");

        named(page, AriaRole.RADIO, "Largest").check();
        named(page, AriaRole.RADIO, "Blue").check();
        named(page, AriaRole.RADIO, "On").first().check();

        assertThat(page.locator("html")).hasCSS("font-size", "20px");
        assertThat(page.locator(".brand .icon")).hasCSS("color", "rgb(31, 95, 192)");
        assertThat(page.locator(".settings-section").first()).hasCSS("border-top-color", "rgb(119, 128, 123)");
    }

    @Test
    void aToastRunsForFiveSecondsPausesUnderThePointerAndIsAnnounced() {
        Page page = signIn(newUser(), desktop(), "profile");
        button(page, "Save").click();
        Locator toast = page.locator("[aria-live=polite] > .toast");
        toast.hover();
        assertThat(toast.locator(".toast-timer")).hasCSS("animation-duration", "5s");
        assertThat(toast.locator(".toast-timer")).hasCSS("animation-play-state", "paused");
        assertAccessible(page);

        page.mouse().move(0, 0);
        assertThat(toast).hasCount(0);
    }
}
