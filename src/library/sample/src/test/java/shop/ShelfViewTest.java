package shop;

import static com.github.mvysny.kaributesting.v10.LocatorJ._assertOne;
import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import app.canopy.context.Context;
import app.canopy.context.Suspense;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.github.mvysny.kaributesting.v10.Routes;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.server.Version;
import java.nio.file.Path;
import java.util.jar.JarFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ShelfViewTest {

    @BeforeEach
    void openTheShelf() {
        MockVaadin.setup(new Routes().autoDiscoverViews("shop"));
        UI.getCurrent().navigate("shelves/poetry");
    }

    @AfterEach
    void closeTheTab() {
        MockVaadin.tearDown();
    }

    @Test
    void itRunsOnTheChosenVaadinWithoutSpring() {
        String line = Version.getMajorVersion() + "." + Version.getMinorVersion() + ".";

        assertTrue(System.getProperty("expected.vaadin").startsWith(line), Version.getFullVersion());
        assertThrows(ClassNotFoundException.class, () -> Class.forName("org.springframework.core.SpringVersion"));
    }

    @Test
    void theArtifactComesWithItsSourcesAndJavadoc() throws Exception {
        String jar = Path.of(Context.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();

        try (var sources = new JarFile(jar.replaceAll("\\.jar$", "-sources.jar"));
                var javadoc = new JarFile(jar.replaceAll("\\.jar$", "-javadoc.jar"))) {
            assertNotNull(sources.getEntry("app/canopy/context/Context.java"));
            assertNotNull(javadoc.getEntry("app/canopy/context/Context.html"));
        }
    }

    @Test
    void theBooksFollowTheAddressBothWays() throws InterruptedException {
        assertEquals("poetry", settledBooks());

        _setValue(field("Search"), "sea");
        assertEquals("poetry sea", settledBooks());

        _click(_get(Button.class, spec -> spec.withText("Plays")));
        assertEquals("short plays sea", settledBooks());
        assertEquals(
                "shelves/short%20plays?q=sea",
                UI.getCurrent().getActiveViewLocation().getPathWithQueryParameters());
    }

    @Test
    void aReservationThatFailsIsRolledBack() throws InterruptedException {
        settledBooks();
        Suspense books = _get(Suspense.class);

        _click(_get(Button.class, spec -> spec.withText("Reserve")));

        assertEquals("poetry, reserved", books.getElement().getTextRecursively());
        assertEquals("poetry", settledBooks());
        _assertOne(Span.class, spec -> spec.withText("Sold out"));
    }

    @Test
    void theOfferFollowsASharedSignalBothWays() {
        ShelfView.OFFER_OF_THE_DAY.set("two for one");
        assertEquals("two for one", field("Offer").getValue());

        _setValue(field("Offer"), "half price");
        assertEquals("half price", ShelfView.OFFER_OF_THE_DAY.peek());
    }

    private static TextField field(String label) {
        return _get(TextField.class, spec -> spec.withLabel(label));
    }

    private static String settledBooks() throws InterruptedException {
        while (_get(Suspense.class).getElement().getAttribute("aria-busy").equals("true")) {
            Thread.sleep(1);
        }
        return _get(Suspense.class).getElement().getTextRecursively();
    }
}
