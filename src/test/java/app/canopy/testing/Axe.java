package app.canopy.testing;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Runs axe-core's accessibility rules. Its own Java runner would send and compile the script for every check. */
final class Axe {
    private static final String SCRIPT = read();

    private Axe() {}

    static List<?> seriousFindings(Page page) {
        if (page.evaluate("window.axe === undefined").equals(true)) {
            page.evaluate(SCRIPT + "\n;undefined");
        }
        // Describing every node that passes takes longer than the checks.
        return (List<?>) page.evaluate("""
                async () => (await axe.run({resultTypes: ['violations']})).violations
                  .filter(finding => ['serious', 'critical'].includes(finding.impact))
                  .flatMap(finding => finding.nodes.map(node => `${finding.id}: ${node.html} ${node.failureSummary}`))""");
    }

    private static String read() {
        try (InputStream script = AxeBuilder.class.getResourceAsStream("/axe.min.js")) {
            return new String(script.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
