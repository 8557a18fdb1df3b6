package app.canopy.testing;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/**
 * The packaged jar, unpacked by its own tool and given an archive of the classes that a start loads. It then starts in a
 * third of the time. The first test that asks prepares it for all the JVMs of the build.
 */
final class UnpackedJar {
    private static final Path FOLDER = Path.of("target/unpacked").toAbsolutePath();
    private static final Path JAR = FOLDER.resolve("app/canopy.jar");
    private static final Path CLASSES = FOLDER.resolve("classes.jsa");
    private static final Path STAMP = FOLDER.resolve("made-from");

    private UnpackedJar() {}

    /** What to give {@code java} in place of {@code -jar canopy.jar}. */
    static synchronized List<String> arguments() throws IOException {
        String source = Files.getLastModifiedTime(CanopyJar.JAR) + " " + Runtime.version();
        try (var lock = FileChannel.open(FOLDER.resolveSibling("unpacked.lock"), CREATE, WRITE)) {
            lock.lock();
            if (!Files.exists(STAMP) || !Files.readString(STAMP).equals(source)) {
                prepare();
                Files.writeString(STAMP, source);
            }
        }
        // A JVM that cannot use the archive starts without it, and must not say so in the server's log.
        return List.of("-XX:SharedArchiveFile=" + CLASSES, "-Xlog:disable", "-jar", JAR.toString());
    }

    private static void prepare() throws IOException {
        FileSystemUtils.deleteRecursively(FOLDER);
        Files.createDirectories(FOLDER);
        java("-Djarmode=tools", "-jar", CanopyJar.JAR.toString(), "extract", "--destination", "app");
        // In two steps: writing the archive as the server exits can crash the JVM, since its threads still run.
        java(
                "-XX:DumpLoadedClassList=loaded",
                "-Dspring.context.exit=onRefresh",
                "-jar",
                JAR.toString(),
                "--server.port=0");
        java(
                "-Xshare:dump",
                "-XX:SharedClassListFile=loaded",
                "-XX:SharedArchiveFile=" + CLASSES,
                "-cp",
                JAR.toString());
    }

    private static void java(String... arguments) throws IOException {
        Path log = FOLDER.resolve("log");
        Process process = new ProcessBuilder(Stream.concat(CanopyJar.JAVA.stream(), Stream.of(arguments))
                        .toList())
                .directory(FOLDER.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            int status = process.onExit().orTimeout(5, TimeUnit.MINUTES).join().exitValue();
            assertThat(status).as(Files.readString(log)).isZero();
        } finally {
            process.destroyForcibly();
        }
    }
}
