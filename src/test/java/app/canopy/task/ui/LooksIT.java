package app.canopy.task.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.account.Display;
import app.canopy.account.Role;
import app.canopy.account.token.Access;
import app.canopy.account.token.PersonalTokens;
import app.canopy.list.Colour;
import app.canopy.list.Membership;
import app.canopy.task.Draft;
import app.canopy.task.Edit;
import app.canopy.testing.Services;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LooksIT extends TaskBrowserTest {

    /** The routes are found in the code, so a new one is visited too, and one with parameters fails without a sample. */
    @ParameterizedTest(name = "on a phone: {0}")
    @ValueSource(booleans = {false, true})
    void everyRouteIsAccessibleInLightAndDark(boolean onPhone) {
        Services services = backend().services;
        User admin = newUser(Role.ADMIN);
        Page page = signIn(admin, onPhone ? phone() : desktop(), "");
        check(page);
        for (String line :
                List.of("Vet tomorrow 5pm #pets !1", "Rent 2020-01-01 !2", "Bins every day !3", "Paid", "Old")) {
            add(page, line);
            assertThat(entry(page)).isEmpty();
        }
        checkbox(page, "Paid").check();
        button(page, "Delete Old").click();
        assertThat(title(page, "Old")).hasCount(0);
        UUID shop = services.lists()
                .create(admin.id(), "Shop", Colour.ORANGE, Optional.of(Currency.getInstance("GBP")))
                .id();
        backend().add(admin.id(), shop, "Milk");
        services.announcements().post(admin.id(), "Picnic", "On Sunday");
        backend().get(PersonalTokens.class).create(admin.id(), "Cron", Access.READ_ONLY, 7);
        Map<String, String> samples = Map.of(
                "lists/:list", "lists/" + shop,
                "tags/:tag", "tags/pets",
                "search", "search?q=vet",
                "login", "login?account",
                "choose-password",
                        "choose-password?token="
                                + services.users()
                                        .issueLink(admin.id(), user.id())
                                        .token());

        for (String route : routes()) {
            String address = samples.getOrDefault(route, route);
            assertThat(address).as("a sample of the route").doesNotContain(":");
            visit(page, address, onPhone);
            assertThat(page.locator("h1")).not().hasText(Pattern.compile("not found|denied|went wrong"));
        }
        visit(page, "nowhere", onPhone);
        assertThat(page.locator("h1")).hasText("Page not found");
        Page denied = signIn(user, onPhone ? phone() : desktop(), "admin");
        assertThat(denied.locator("h1")).hasText("Access denied");
        check(denied);
    }

    @Test
    void chipsAndASelectionAreAccessible() {
        Page page = openInbox("Vet");
        entry(page).fill("Swim friday #sport");
        assertThat(page.locator(".chip")).hasCount(2);
        row(page, "Vet").press("s");
        assertThat(checkbox(page, "Select Vet")).isChecked();
        check(page);
    }

    @Test
    void aShoppingListFitsAPhoneInTheLargestText() {
        Services services = backend().services;
        services.accounts()
                .changePreferences(
                        user.id(), old -> old.withDisplay(old.display().withTextSize(Display.TextSize.LARGEST)));
        UUID shop = services.lists()
                .create(user.id(), "Shop", Colour.ORANGE, Optional.of(Currency.getInstance("GBP")))
                .id();
        backend().add(user.id(), shop, "Milk");
        Page page = signIn(user, phone(), "lists/" + shop);
        textbox(page, "Unit price of Milk").fill("1234.50");
        press(page, "Enter");
        assertThat(page.locator(".cart-cost")).hasText("£1,234.50");
        assertThat(page.locator("html")).hasCSS("font-size", "20px");
        check(page);
    }

    @Test
    void anOpenCalendarIsNamedAfterItsField() {
        Page page = openInbox("Vet");
        title(page, "Vet").click();
        Locator date = named(page, AriaRole.COMBOBOX, "Date");
        date.click();
        Locator calendar = named(page, AriaRole.DIALOG, "Date");
        assertThat(calendar).isVisible();
        assertThat(date).hasAttribute("aria-controls", calendar.getAttribute("id"));
    }

    @Test
    void theDetailsAndEveryDialogAreAccessible() {
        Services services = backend().services;
        UUID list = services.lists()
                .create(user.id(), "Shop", Colour.ORANGE, Optional.of(Currency.getInstance("GBP")))
                .id();
        services.sharing().share(user.id(), list, newUser().name(), Membership.VIEWER);
        UUID milk = backend().add(user.id(), list, "Milk").getFirst().id();
        services.tasks().addSubtasks(user.id(), milk, List.of(Draft.titled("Oat")));
        services.tasks().edit(user.id(), milk, new Edit.SetNotes("", "**Cold**, see https://example.org"));
        services.tasks().edit(user.id(), milk, new Edit.AddTags(List.of("dairy")));
        Page page = signIn(user, desktop(), "lists/" + list + "?task=" + milk);
        assertThat(textbox(page, "Title")).hasValue("Milk");
        check(page);
        for (String opener : List.of("Does not repeat", "Sharing", "New list")) {
            button(page, opener).click();
            checkDialog(page);
        }
        for (String key : List.of("d", "m", "?")) {
            row(page, "Milk").press(key);
            checkDialog(page);
        }
        button(page, "List menu").click();
        named(page, AriaRole.MENUITEM, "Archive").waitFor();
        check(page);
    }

    @Test
    void aListsColourReachesItsCheckboxesButtonsAndDialogs() {
        UUID list = backend().list(user.id(), "Blue");
        backend().add(user.id(), list, "One");
        Page page = signIn(user, desktop(), "lists/" + list);
        checkbox(page, "One").check();
        assertBlue(page.locator(".task-tick"), "color");
        assertBlue(button(page, "Clear completed"), "color");
        button(page, "Sharing").click();
        assertBlue(button(page, "Share"), "backgroundColor");
    }

    private static void assertBlue(Locator part, String property) {
        part.page().waitForFunction("""
        ([part, property]) => {
          const pen = new OffscreenCanvas(1, 1).getContext('2d');
          pen.fillStyle = getComputedStyle(part)[property];
          pen.fillRect(0, 0, 1, 1);
          const [red, green, blue] = pen.getImageData(0, 0, 1, 1).data;
          return blue > Math.max(red, green) + 40;
        }""", List.of(part.elementHandle(), property));
    }

    private static Set<String> routes() {
        var routes = new TreeSet<String>();
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("app.canopy").stream()
                        .filter(type -> type.isAnnotatedWith(Route.class))
                        .forEach(view -> {
                            routes.add(view.getAnnotationOfType(Route.class).value());
                            Stream.of(view.reflect().getAnnotationsByType(RouteAlias.class))
                                    .forEach(alias -> routes.add(alias.value()));
                        });
        assertThat(routes).contains("", "login", "lists/:list", "admin/users");
        return routes;
    }

    /** Each route is loaded afresh on one device, and reached as by a link on the other. */
    private static void visit(Page page, String address, boolean byLink) {
        if (byLink) {
            page.evaluate("""
                    href => new Promise(shown => {
                      addEventListener('vaadin-navigated', () => shown(), {once: true});
                      const link = document.body.appendChild(Object.assign(document.createElement('a'), {href}));
                      link.click();
                      link.remove();
                    })""", "./" + address);
        } else {
            page.navigate("./" + address);
        }
        page.locator("h1").waitFor();
        assertThat(page.locator("vaadin-progress-bar[aria-label=Loading]")).hasCount(0);
        check(page);
    }

    private static void checkDialog(Page page) {
        dialog(page).locator(".icon-close").first().waitFor();
        check(page);
        press(page, "Escape");
        assertThat(page.locator("vaadin-dialog")).hasCount(0);
    }

    private static void check(Page page) {
        for (ColorScheme scheme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
            page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
            assertAccessible(page);
        }
        // The page scrolls inside the layout, so the window does not show that it is too wide.
        assertThat(page.locator("main").evaluate("main => main.scrollWidth <= main.clientWidth"))
                .as("%s needs no scrolling sideways", page.url())
                .isEqualTo(true);
    }
}
