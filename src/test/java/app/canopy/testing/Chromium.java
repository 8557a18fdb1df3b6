package app.canopy.testing;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The one browser that all tests share. */
public final class Chromium {
    private static final String SETTING = "canopy.chromium";

    /** The first is the same engine without the browser's own windows, which cost more to open than most pages. */
    private static final List<String> PROGRAMS =
            List.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");

    private static Browser browser;

    private Chromium() {}

    public static synchronized Browser browser() {
        if (browser == null) {
            Path executable = find().orElseGet(Chromium::missing);
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(executable)
                            // Imitating a graphics card costs more than drawing without one.
                            .setArgs(List.of("--disable-gpu")));
        }
        return browser;
    }

    private static Optional<Path> find() {
        String given = System.getProperty(SETTING);
        Stream<Path> candidates = given != null
                ? Stream.of(Path.of(given))
                : PROGRAMS.stream()
                        .flatMap(name -> Pattern.compile(File.pathSeparator)
                                .splitAsStream(System.getenv("PATH"))
                                .map(folder -> Path.of(folder, name)));
        return candidates.filter(Files::isExecutable).findFirst();
    }

    private static Path missing() {
        String message = "The browser tests need Chromium. Put it on PATH, or name it with -D" + SETTING + "=<file>.";
        if ("true".equals(System.getenv("CI"))) {
            throw new AssertionError(message);
        }
        System.err.println("SKIPPED: " + message);
        return Assumptions.abort(message);
    }
}
