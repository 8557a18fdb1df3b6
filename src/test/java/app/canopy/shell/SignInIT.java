package app.canopy.shell;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import app.canopy.account.Role;
import app.canopy.testing.Backend;
import app.canopy.testing.BrowserTest;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.Locale;
import org.jooq.User;
import org.junit.jupiter.api.Test;

class SignInIT extends BrowserTest {
    @Test
    void aWrongPasswordKeepsTheNameAndTheRightOneLeadsToThePageAskedFor() {
        User user = newUser();
        Page page = open(desktop());
        page.navigate("settings");
        submitLogin(page, user.name(), "wrong");
        assertThat(page.getByText("Wrong username or password.")).isVisible();
        assertThat(page.locator("input[name=username]")).hasValue(user.name());
        assertAccessible(page);

        submitLogin(page, " " + user.name().toUpperCase(Locale.ROOT), Backend.PASSWORD);

        assertThat(page).hasURL(server().address() + "settings");
    }

    @Test
    void loggingOutTakesEveryTabToTheLoginPage() {
        Page page = signIn(newUser());
        Page other = secondTab(page, "today");

        button(page, "Log out").click();

        assertThat(page).hasURL(server().address() + "login");
        assertThat(other).hasURL(server().address() + "login");
    }

    @Test
    void changingThePasswordKeepsThisBrowserRememberedAndReturnsEachTabOfAnotherToItsPage() {
        User user = newUser();
        String chosen = "plinth otter velvet rain";
        Page elsewhere = signIn(user, desktop(), "today");
        Page elsewhereToo = secondTab(elsewhere, "trash");
        Page page = open(desktop());
        page.navigate("profile");
        page.getByLabel("Keep me signed in").check();
        submitLogin(page, user.name(), Backend.PASSWORD);
        page.getByLabel("Current password").fill(Backend.PASSWORD);
        page.getByLabel("New password").fill(chosen);
        page.keyboard().press("Enter");
        assertThat(page.locator(".toast")).containsText("Your password is changed");

        page.context().clearCookies(new BrowserContext.ClearCookiesOptions().setName("JSESSIONID"));
        assertThat(secondTab(page, "upcoming").locator("h1")).hasText("Upcoming");

        assertThat(elsewhere.getByText("You were signed out.")).isVisible();
        assertThat(elsewhereToo.getByText("You were signed out.")).isVisible();
        submitLogin(elsewhere, user.name(), chosen);
        assertThat(elsewhere.locator("h1")).hasText("Today");
        elsewhereToo.reload();
        assertThat(elsewhereToo.locator("h1")).hasText("Trash");
    }

    @Test
    void anInvitedUserChoosesAPasswordAndFollowsWhatTheAdminDoesAtOnce() {
        Page admin = signIn(newUser(Role.ADMIN), desktop(), "admin/users");
        button(admin, "Add user").click();
        named(admin, AriaRole.TEXTBOX, "Username").fill("newcomer");
        admin.keyboard().press("Enter");
        String link = admin.getByLabel("One-time link").inputValue();
        assertAccessible(admin);
        button(admin, "Close").click();
        admin.getByLabel("Search by name").fill("newcomer");
        assertThat(admin.locator(".users li")).hasCount(1);

        Page page = open(desktop());
        page.navigate(link);
        page.locator("input[name=password]").fill(Backend.PASSWORD);
        page.keyboard().press("Enter");
        assertThat(page.locator("h1")).hasText("Sign in");
        submitLogin(page, "newcomer", Backend.PASSWORD);
        assertThat(page.locator("h1")).hasText("Inbox");
        page.navigate("admin/users");
        assertThat(page.locator("h1")).hasText("Access denied");

        admin.locator(".user-role").click();
        named(admin, AriaRole.OPTION, "Admin").click();
        assertThat(page.locator("h1")).hasText("Users");

        button(admin, "More for newcomer").click();
        named(admin, AriaRole.MENUITEM, "Sign out everywhere").click();
        assertThat(page.getByText("You were signed out.")).isVisible();
        submitLogin(page, "newcomer", Backend.PASSWORD);
        assertThat(page.locator("h1")).hasText("Users");

        button(admin, "Disable").click();
        assertThat(page).hasURL(server().address() + "login");
    }

    @Test
    void onlyAnAdminCanOpenTheInspectorAndItShowsNoSecret() {
        Page user = signIn(newUser());
        button(user, "Help").click();
        assertThat(named(user, AriaRole.MENUITEM, "Context examples")).isVisible();
        assertThat(named(user, AriaRole.MENUITEM, "Context inspector")).isHidden();

        User admin = newUser(Role.ADMIN);
        Page page = signIn(admin, desktop(), "profile");
        button(page, "Help").click();
        named(page, AriaRole.MENUITEM, "Context inspector").click();

        Locator panel = page.locator(".side-panel");
        assertThat(panel).containsText("AppProviders");
        assertThat(panel).not().containsText("argon2");
        assertThat(panel)
                .not()
                .containsText(backend()
                        .services
                        .signIns()
                        .own(admin.id())
                        .getFirst()
                        .id()
                        .toString());
        assertAccessible(page);
    }
}
