package app.canopy.transfer.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import app.canopy.testing.BrowserTest;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class TransferIT extends BrowserTest {

    @Test
    void aFileGoesThroughTheWizardAndComesOutAgainAsAnExport() throws IOException {
        Page page = signIn(newUser(), desktop(), "import");
        assertThat(button(page, "Choose a file")).isVisible();
        assertAccessible(page);
        page.locator("input[type=file]")
                .setInputFiles(new FilePayload(
                        "Chores.csv", "text/csv", "Task;Due\n<b>Paint</b>;03/04/2031\nSand;soon\n".getBytes(UTF_8)));
        assertThat(page.getByText("is ambiguous")).isVisible();
        assertAccessible(page);
        named(page, AriaRole.RADIO, "Day first: 03/04 is 3 April").check();
        button(page, "Next").click();
        assertThat(page.locator(".preview-title").first()).hasText("<b>Paint</b>");
        assertThat(named(page, AriaRole.HEADING, "2 tasks found")).isFocused();
        assertAccessible(page);
        button(page, "Next").click();
        assertThat(button(page, "Import 2 tasks")).isVisible();
        assertAccessible(page);
        button(page, "Import 2 tasks").click();
        assertThat(named(page, AriaRole.LINK, "Open Chores")).isVisible();
        assertAccessible(page);

        named(page, AriaRole.LINK, "Export tasks").click();
        Download download = page.waitForDownload(
                () -> named(page, AriaRole.LINK, "Download CSV").click());
        assertAccessible(page);
        org.assertj.core.api.Assertions.assertThat(Files.readString(download.path()))
                .contains("<b>Paint</b>,no,2031-04-03");
    }
}
