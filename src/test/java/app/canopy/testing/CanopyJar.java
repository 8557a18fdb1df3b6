package app.canopy.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.FileSystemUtils;

/** The packaged jar in a process of its own, on a free loopback port. */
public final class CanopyJar implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("running at (\\S+)");

    static final Path JAR = Path.of("target/canopy.jar").toAbsolutePath();
    static final List<String> JAVA = List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xms256m",
            "-Xmx512m",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData");

    private final Process process;
    private final Path log;

    /** A killed server leaves its copy of the SQLite library and Tomcat's folders behind. */
    private final Path scratch;

    /** Starts it in {@code folder}, so that its data is in {@code folder/data} unless a setting says otherwise. */
    public CanopyJar(Path folder, String... settings) throws IOException {
        this(UnpackedJar.arguments(), folder, settings);
    }

    /** Starts the one file that is shipped, exactly as an operator would, which takes longer. */
    public static CanopyJar asShipped(Path folder, String... settings) throws IOException {
        return new CanopyJar(List.of("-jar", JAR.toString()), folder, settings);
    }

    private CanopyJar(List<String> program, Path folder, String... settings) throws IOException {
        log = Files.createTempFile(folder, "canopy", ".log");
        scratch = Files.createTempDirectory(folder, "tmp").toAbsolutePath();
        var command = new ArrayList<>(JAVA);
        command.add("-Djava.io.tmpdir=" + scratch);
        command.addAll(program);
        command.addAll(List.of(settings));
        if (command.stream().noneMatch(setting -> setting.startsWith("--server.port="))) {
            command.add("--server.port=0");
        }
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    }

    /** Waits for the start, and returns the root address, which ends in a slash. */
    public String address() {
        return awaitLog(ADDRESS);
    }

    /** Waits for a line, and returns the pattern's first group. */
    public String awaitLog(Pattern line) {
        org.awaitility.Awaitility.await()
                .atMost(Duration.ofMinutes(3))
                .pollDelay(Duration.ZERO)
                .until(() -> !process.isAlive() || line.matcher(log()).find());
        Matcher found = line.matcher(log());
        assertThat(found.find()).as("%s in the log:%n%s", line, log()).isTrue();
        return found.group(1);
    }

    public String log() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int awaitExit() {
        int status = process.onExit().orTimeout(3, TimeUnit.MINUTES).join().exitValue();
        FileSystemUtils.deleteRecursively(scratch.toFile());
        return status;
    }

    public long pid() {
        return process.pid();
    }

    /** As {@code kill -9}. */
    public void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    @Override
    public void close() {
        process.destroy();
        awaitExit();
    }
}
