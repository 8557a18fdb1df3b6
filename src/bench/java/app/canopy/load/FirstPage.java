package app.canopy.load;

import app.canopy.bench.Report;
import app.canopy.testing.Chromium;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.options.Cookie;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The bytes that Chromium receives, headers included, for a signed-in user's page with an empty cache. */
final class FirstPage {

    private FirstPage() {}

    static void measure(Server canopy, Server baseline, Seed seed, Report report) throws IOException {
        Load.say("Loading the first page in Chromium");
        report.bytesAtMost(
                1.25,
                "First page, a list / baseline",
                bytes(canopy, seed.own(), ".task-tick"),
                bytes(baseline, "", "vaadin-button"));
    }

    private static double bytes(Server server, String path, String ready) throws IOException {
        try (BrowserContext browser = Chromium.browser().newContext()) {
            server.signIn(Seed.LONER)
                    .cookies
                    .forEach((name, value) ->
                            browser.addCookies(List.of(new Cookie(name, value).setUrl(server.root.toString()))));
            Page page = browser.newPage();
            var requests = new ArrayList<Request>();
            page.onRequestFinished(requests::add);
            page.navigate(server.root + path);
            page.waitForSelector(ready);
            // Long enough for whatever the page fetches lazily.
            page.waitForTimeout(5000);
            long total = 0;
            var listing = new StringBuilder();
            for (Request request : List.copyOf(requests)) {
                int size = request.sizes().responseHeadersSize + request.sizes().responseBodySize;
                total += size;
                listing.append(size).append(' ').append(request.url()).append('\n');
            }
            java.nio.file.Files.writeString(server.folder.resolve("first-page.txt"), listing);
            return total;
        }
    }
}
