package app.canopy.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;

class AxeIT {

    @Test
    void aButtonWithoutANameIsFoundEachTime() {
        try (Page page = Chromium.browser().newPage()) {
            page.setContent("<button></button>");

            assertThat(Axe.seriousFindings(page).toString()).contains("button-name: <button></button>");
            assertThat(Axe.seriousFindings(page).toString()).contains("button-name: <button></button>");
        }
    }
}
