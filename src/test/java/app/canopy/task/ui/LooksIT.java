package app.canopy.task.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.list.Colour;
import app.canopy.list.Membership;
import app.canopy.shell.Services;
import app.canopy.task.Draft;
import app.canopy.task.Edit;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class LooksIT extends TaskBrowserTest {

    @Test
    void everyPageOfTasksIsAccessible() {
        Page page = openInbox();
        check(page);
        page.keyboard().type("Vet tomorrow 5pm #pets !1\nRent 2020-01-01 !2\nBins every day !3\nPaid\nOld\n");
        checkbox(page, "Paid").check();
        button(page, "Delete Old").click();
        entry(page).fill("Swim friday #sport");
        assertThat(page.locator(".chip")).hasCount(2);
        check(page);
        for (String path : List.of("today", "upcoming", "assigned", "tags", "trash")) {
            page.locator("vaadin-side-nav-item a[href$='" + path + "']").click();
            assertThat(page).hasURL(server().address() + path);
            check(page);
        }
        page.navigate("search?q=vet");
        assertTitles(page, "Vet");
        check(page);
        link(page, "#pets").click();
        assertThat(page.locator("h1")).hasText("#pets");
        row(page, "Vet").press("s");
        assertThat(checkbox(page, "Select Vet")).isChecked();
        check(page);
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
        assertBlue(page.locator(".task-tick [part=checkbox]"), "backgroundColor");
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
    }
}
