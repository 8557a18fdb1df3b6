package app.canopy.task.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.list.Colour;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.Currency;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class TypingIT extends TaskBrowserTest {

    @Test
    void fastTypingLosesAndMergesNothingAndKeepsTheFocus() {
        Page page = openInbox();
        page.keyboard().type(String.join("\n", numbered(1, 12)) + "\n  \nUnfinished");
        assertTitles(page, numbered(1, 12));
        assertThat(entry(page)).hasValue("Unfinished");
        assertThat(entry(page)).isFocused();
    }

    @Test
    void anOverLongTitleStaysInTheBoxUntilItIsEmptied() {
        Page page = openInbox();
        add(page, "x".repeat(501));
        Locator refusal = page.locator(".entry-field [slot=error-message]");
        assertThat(refusal).containsText("at most 500");
        assertThat(entry(page)).hasValue("x".repeat(501));
        press(page, "Control+a", "Backspace");
        assertThat(refusal).isHidden();
    }

    @Test
    void chipsAreDismissedAndPastedLinesAreOffered() {
        Page page = openInbox();
        page.keyboard().type("See Annie tomorrow #films");
        button(page, "Keep “tomorrow” in the title").click();
        assertThat(page.locator(".chip")).hasText(new String[] {"films"});
        ready(page);
        press(page, "Enter");
        paste(page, "- Eggs\n- Flour");
        button(page, "Add one task each").click();
        assertTitles(page, "See Annie tomorrow", "Eggs", "Flour");
        entry(page).fill("Buy ");
        paste(page, "salt\npepper");
        button(page, "Keep as one").click();
        assertThat(entry(page)).hasValue("Buy salt pepper");
        ready(page);
    }

    @Test
    void aTitleIsEditedInPlace() {
        Page page = openInbox("One", "Two", "Three");
        edit(page, "One", " Un ");
        assertThat(checkbox(page, "One")).isHidden();
        press(page, "Enter");
        assertThat(row(page, "Un")).isFocused();
        edit(page, "Two", "Deux");
        entry(page).click();
        assertTitles(page, "Un", "Deux", "Three");
        edit(page, "Three", "Trois");
        press(page, "Escape");
        assertThat(row(page, "Three")).isFocused();
        edit(page, "Un", "");
        press(page, "Enter");
        assertTitles(page, "Deux", "Three");
        button(page, "Undo").click();
        assertTitles(page, "Un", "Deux", "Three");
        assertThat(page.locator(".side-panel")).hasCount(0);
    }

    @Test
    void detailsKeepWhatIsTypedJustBeforeTheyClose() {
        Page page = openInbox("Trip");
        title(page, "Trip").click();
        textbox(page, "Title").fill("Holiday");
        press(page, "Enter");
        assertThat(textbox(page, "Title")).hasValue("Holiday");
        textbox(page, "Notes").fill("Soon");
        button(page, "Close").click();
        assertThat(row(page, "Holiday")).containsText("Notes");
        assertThat(page).hasURL(server().address());
        page.goBack();
        assertThat(page.locator(".notes")).hasText("Soon");
    }

    @Test
    void aPriceIsSavedByEnterOrByLeaving() {
        UUID list = backend()
                .services
                .lists()
                .create(user.id(), "Shop", Colour.ORANGE, Optional.of(Currency.getInstance("GBP")))
                .id();
        Page page = ready(signIn(user, desktop(), "lists/" + list));
        page.keyboard().type("2x milk\nBread\n");
        textbox(page, "Unit price of milk").fill("1,5");
        press(page, "Enter");
        assertThat(page.locator(".cart-sum")).hasText("Total £3.00");
        textbox(page, "Unit price of Bread").fill("0.99");
        button(page, "One more milk").dblclick();
        assertThat(page.locator(".cart-sum")).hasText("Total £6.99");
        assertThat(textbox(page, "Unit price of milk")).hasValue("1.50");
    }

    private static void edit(Page page, String title, String text) {
        title(page, title).dblclick();
        assertThat(textbox(page, "Edit title")).isFocused();
        textbox(page, "Edit title").fill(text);
    }

    private static void paste(Page page, String text) {
        entry(page).evaluate("""
        (input, text) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData('text/plain', text);
          input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
        }""", text);
    }
}
