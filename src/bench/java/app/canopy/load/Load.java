package app.canopy.load;

import app.canopy.bench.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.springframework.util.FileSystemUtils;

/** Measures the packaged jar beside the baseline, over loopback. docs/performance.md gives the method. */
public final class Load {
    static final Path FOLDER = Path.of("target/load").toAbsolutePath();

    private static final Path CANOPY = Path.of("target/canopy.jar");
    private static final Path BASELINE = Path.of("target/baseline-app/baseline.jar");
    private static final List<String> PARTS =
            List.of("start", "queries", "page", "tick", "edits", "lists", "viewers", "crowd");

    private static final Duration LONGEST_RUN = Duration.ofHours(2);

    private Load() {}

    /** Always ends, and takes its servers and its browser with it. Threads of theirs would keep the JVM alive. */
    public static void main(String[] arguments) {
        Runtime.getRuntime().addShutdownHook(new Thread(Load::killChildren));
        int status = 0;
        try {
            var run = new FutureTask<>(Load::measure);
            Thread.ofPlatform().name("load").start(run);
            run.get(LONGEST_RUN.toMinutes(), TimeUnit.MINUTES);
        } catch (ExecutionException failed) {
            failed.getCause().printStackTrace();
            status = 1;
        } catch (TimeoutException | InterruptedException stuck) {
            System.err.println("The run was given up after " + LONGEST_RUN.toMinutes() + " minutes.");
            status = 1;
        }
        killChildren();
        Runtime.getRuntime().halt(status);
    }

    private static void killChildren() {
        ProcessHandle.current().descendants().toList().forEach(ProcessHandle::destroyForcibly);
    }

    private static Report measure() throws Exception {
        String only = System.getProperty("load.only", "all");
        List<String> parts = only.equals("all") ? PARTS : List.of(only.split(","));
        if (!PARTS.containsAll(parts)) {
            throw new IllegalArgumentException("load.only takes any of " + String.join(",", PARTS));
        }
        int users = bounded("load.users", 1000, 2, 2000) / 2 * 2;
        Duration length = Duration.ofMinutes(bounded("load.minutes", 5, 1, 30));
        requireSameLibraries();
        FileSystemUtils.deleteRecursively(FOLDER);

        var canopy = new Server("canopy", CANOPY);
        var baseline = new Server("baseline", BASELINE);
        Seed seed = Seed.plant(
                canopy, baseline, parts.contains("lists") ? 100_000 : 100, parts.contains("crowd") ? users : 0);
        var report = new Report(Map.of());
        try (canopy;
                baseline) {
            if (parts.contains("start")) {
                Starts.measure(canopy, baseline, report);
            }
            if (parts.contains("queries")) {
                Queries.measure(canopy, seed, report);
            }
            canopy.start();
            baseline.start();
            if (parts.contains("page")) {
                FirstPage.measure(canopy, baseline, seed, report);
            }
            if (parts.contains("tick")) {
                Ticks.measure(canopy, baseline, seed, report);
            }
            if (parts.contains("edits")) {
                Edits.measure(canopy, baseline, seed, report);
            }
            if (parts.contains("lists")) {
                LongLists.measure(canopy, seed, report);
            }
            if (parts.contains("viewers")) {
                Viewers.measure(canopy, seed, report);
            }
            if (parts.contains("crowd")) {
                Crowd.measure(canopy, baseline, seed, length, report);
            }
        } finally {
            System.out.println(report);
        }
        canopy.requireQuietLog();
        return report;
    }

    /** A count of rounds, which {@code -Dload.percent} shortens for a quick look. */
    static int rounds(int usual) {
        return Math.max(1, usual * bounded("load.percent", 100, 1, 100) / 100);
    }

    static void say(String step) {
        System.out.println(LocalTime.now(ZoneId.systemDefault()).withNano(0) + " " + step);
    }

    private static int bounded(String setting, int usual, int least, int most) {
        int value = Integer.parseInt(System.getProperty(setting, Integer.toString(usual)));
        if (value < least || value > most) {
            throw new IllegalArgumentException(setting + " must be from " + least + " to " + most);
        }
        return value;
    }

    private static void requireSameLibraries() throws IOException {
        var foreign = new ArrayList<>(librariesOf(BASELINE));
        foreign.removeAll(librariesOf(CANOPY));
        if (!foreign.isEmpty()) {
            throw new IllegalStateException("Give src/baseline/pom.xml the versions of Canopy. It has " + foreign);
        }
    }

    private static List<String> librariesOf(Path jar) throws IOException {
        try (var file = new JarFile(jar.toFile())) {
            return file.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".jar"))
                    .toList();
        }
    }
}
