package app.canopy.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.Refusal;
import app.canopy.transfer.read.ImportFile;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SmallHeapTest {

    @Test
    void theLargestFilesAreReadOrRefusedWithinHalfAGigabyte() throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Outsize.class.getName())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)
                        .lines()
                        .filter(line -> !line.startsWith("Picked up")))
                .containsExactly(
                        "import.tooLarge",
                        "import.tooManyTasks",
                        "import.tooManyTasks",
                        "import.tooDeep",
                        "import.tooManyValues",
                        "import.tooDeep",
                        "import.tooDeep",
                        "import.tooMuchText",
                        "import.badRow",
                        "1",
                        "100000");
    }

    static final class Outsize {
        private static final int FULL = ImportFile.MAX_BYTES - 100_000;

        public static void main(String[] arguments) {
            Stream.<Supplier<String>>of(
                            () -> "a".repeat(ImportFile.MAX_BYTES + 1),
                            () -> "a\n".repeat(FULL / 2),
                            () -> "Title,Due\n" + "a,\n".repeat(FULL / 3),
                            () -> "[".repeat(FULL),
                            () -> "{\"description\":[" + "{},".repeat(FULL / 3) + "{}]}",
                            () -> "BEGIN:VCALENDAR\n" + "BEGIN:X\n".repeat(FULL / 8),
                            () -> IntStream.range(0, 99_000)
                                    .mapToObj(id -> "a," + id + "," + (id + 1))
                                    .collect(joining("\n", "Title,Id,Parent\n", "")),
                            () -> "Title" + ("," + "h".repeat(200)).repeat(90)
                                    + ("\na" + ",b".repeat(90)).repeat(99_000),
                            () -> "Title,Due\nA,\nB" + ",".repeat(FULL),
                            () -> "a b ".repeat(FULL / 4),
                            () -> "Title,Notes\n" + ("Task ✓," + "n".repeat(195) + "\n").repeat(100_000))
                    .map(Outsize::outcome)
                    .forEach(System.out::println);
        }

        private static String outcome(Supplier<String> text) {
            try {
                return Integer.toString(
                        Fixtures.read(text.get()).lists().getFirst().tasks().size());
            } catch (Refusal refusal) {
                return refusal.reason().key();
            }
        }
    }
}
