package app.canopy.load;

import app.canopy.testing.Backend;
import app.canopy.testing.wire.Visitor;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of the two jars, in a process and a folder of its own. Both get the same JVM options. */
final class Server implements AutoCloseable {
    private static final Path JDK = Path.of(System.getProperty("java.home"), "bin");
    private static final Pattern HEAP_TOTAL = Pattern.compile("Total\\s+\\d+\\s+(\\d+)");

    final String name;
    final Path folder;
    final URI root;

    private final Path jar;
    private Process process;

    Server(String name, Path jar) throws IOException {
        this.name = name;
        this.jar = jar.toAbsolutePath();
        folder = Files.createDirectories(Load.FOLDER.resolve(name));
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            root = URI.create("http://127.0.0.1:" + free.getLocalPort() + "/");
        }
    }

    /** Gives the nanoseconds from launching the JVM to a healthy reply. */
    long start() throws IOException, InterruptedException {
        long launched = System.nanoTime();
        process = new ProcessBuilder(
                        JDK.resolve("java").toString(),
                        "-Xmx1g",
                        "-XX:FlightRecorderOptions:stackdepth=256",
                        "--enable-native-access=ALL-UNNAMED",
                        "-jar",
                        jar.toString(),
                        "--server.port=" + root.getPort())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()))
                .start();
        while (!isHealthy()) {
            if (!process.isAlive()
                    || System.nanoTime() - launched > Duration.ofMinutes(3).toNanos()) {
                throw new IllegalStateException(name + " did not start; see " + folder.resolve("log"));
            }
            Thread.sleep(20);
        }
        return System.nanoTime() - launched;
    }

    Visitor signIn(String username) {
        var browser = new Visitor(root);
        if (browser.target(browser.signIn(username, Backend.PASSWORD)).contains("error")) {
            throw new IllegalStateException(username + " could not sign in to " + name);
        }
        return browser;
    }

    /** The bytes that are still in use after a full collection. Their classes are listed in a file with this label. */
    long liveHeap(String label) throws IOException {
        // Twice, since what waits for a cleaner goes only in the second.
        jcmd("GC.run");
        String histogram = jcmd("GC.class_histogram");
        Files.writeString(folder.resolve("heap-" + label + ".txt"), histogram);
        Matcher total = HEAP_TOTAL.matcher(histogram);
        if (!total.find()) {
            throw new IllegalStateException(histogram);
        }
        return Long.parseLong(total.group(1));
    }

    /** With {@code -Dload.profile=true}, records a Flight Recorder profile until the result is closed. */
    AutoCloseable profile(String label) throws IOException {
        if (!Boolean.getBoolean("load.profile")) {
            return () -> {};
        }
        jcmd(
                "JFR.start",
                "name=" + label,
                "settings=profile",
                "jdk.ExecutionSample#period=2ms",
                "jdk.NativeMethodSample#period=2ms");
        return () -> jcmd("JFR.stop", "name=" + label, "filename=" + folder.resolve(label + ".jfr"));
    }

    Duration processorTime() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    Connection database(String file) throws SQLException {
        return DriverManager.getConnection("jdbc:sqlite:" + folder.resolve(file));
    }

    void requireQuietLog() throws IOException {
        List<String> complaints = Files.readAllLines(folder.resolve("log")).stream()
                .filter(line -> line.contains(" ERROR ") || line.contains(" WARN "))
                .toList();
        if (!complaints.isEmpty()) {
            throw new IllegalStateException(
                    name + " logged " + complaints.size() + " problems, first: " + complaints.getFirst());
        }
    }

    @Override
    public void close() {
        if (process != null) {
            process.destroy();
            process.onExit().completeOnTimeout(process, 1, TimeUnit.MINUTES).join();
            process.destroyForcibly().onExit().join();
        }
    }

    private boolean isHealthy() {
        try {
            var health =
                    (HttpURLConnection) root.resolve("actuator/health").toURL().openConnection();
            health.setReadTimeout(60_000);
            return health.getResponseCode() == 200;
        } catch (IOException notYet) {
            return false;
        }
    }

    private String jcmd(String... command) throws IOException {
        var line = new ArrayList<>(List.of(JDK.resolve("jcmd").toString(), Long.toString(process.pid())));
        line.addAll(List.of(command));
        return new String(
                new ProcessBuilder(line)
                        .redirectErrorStream(true)
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                StandardCharsets.UTF_8);
    }
}
