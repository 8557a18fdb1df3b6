package app.canopy.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryApiTest {

    private static final Path LIBRARY = Path.of("target/classes/app/canopy/context");
    private static final String SAMPLE = """
            package sample;
            import java.util.*;
            public class Shelf<T> implements Cloneable {
                public static final Object EMPTY = null;
                public Shelf(int size) {}
                public int count() { return 0; }
                public List<String> names(Set<T> of) { return null; }
                protected void tidy() {}
                void internal() {}
                public interface Listener { void moved(); }
                public sealed interface State { record Full() implements State {} }
                public static class Label {}
            }
            """;

    @TempDir
    Path folder;

    @Test
    void theLibraryKeepsTheApiOfTheLastRelease() throws IOException {
        String today = Baseline.propose("library.txt", ApiListing.of(LIBRARY));
        String released = Baseline.released("library.txt");

        assertThat(released).contains("type | app.canopy.context.Context |");
        assertThat(breaks(released, today)).as(Baseline.ADVICE).isEmpty();
    }

    @Test
    void theLibraryLosingAMethodWouldBeNoticed() throws IOException {
        String today = ApiListing.of(LIBRARY);

        assertThat(breaks(today, today.replaceAll(".*method \\| watch \\|.*\n", "")))
                .anyMatch(report -> report.contains("REMOVED METHOD") && report.contains("watch("));
    }

    @Test
    void noPublicTypeInheritsMembersThatTheListingLeavesOut() throws IOException {
        String today = ApiListing.of(LIBRARY);
        List<String> listed = List.copyOf(ApiListing.classesOf(today).keySet());

        assertThat(today.lines()
                        .filter(line -> line.startsWith("type"))
                        .flatMap(line -> Stream.of(line.split(" ", -1)))
                        .filter(word -> word.startsWith("app.canopy.")))
                .isSubsetOf(listed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public int count()               | int count()
            public int count()               | public long count()
            public int count()               | public int count(int from)
            public int count()               | public static int count()
            public int count()               | public final int count()
            public int count()               | public int count() throws Exception
            public List<String> names        | public List<Integer> names
            Set<T> of                        | Set<String> of
            protected void tidy() {}         | ''
            Shelf(int size)                  | Shelf(long size)
            Object EMPTY                     | String EMPTY
            public class Shelf               | public final class Shelf
            Shelf<T>                         | Shelf<T, U>
            implements Cloneable             | ''
            public static class Label {}     | ''
            public static class Label        | public abstract static class Label
            public static class Label {}     | public static sealed class Label {} static final class Only extends Label {}
            void moved();                    | void moved(); void dropped();
            record Full()                    | record Bare() implements State {} record Full()
            """)
    void aChangeThatBreaksCallersFails(String before, String after) throws IOException {
        assertThat(breaks(listing(SAMPLE), listing(SAMPLE.replace(before, after))))
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            void internal() {}               | ''
            void internal() {}               | public void internal() {}
            void internal() {}               | public int count(int from) { return 0; }
            void internal() {}               | public Shelf() {} public static int MOST;
            void internal() {}               | public interface Other { void run(); }
            void internal() {}               | public sealed interface Size { record Big() implements Size {} }
            implements Cloneable             | implements Cloneable, RandomAccess
            void moved();                    | void moved(); default void dropped() {}
            """)
    void anAdditionOrAnInternalChangePasses(String before, String after) throws IOException {
        assertThat(SAMPLE).contains(before);
        assertThat(breaks(listing(SAMPLE), listing(SAMPLE.replace(before, after))))
                .isEmpty();
    }

    private static List<String> breaks(String before, String after) throws IOException {
        var options = new JarArchiveComparatorOptions();
        options.getClassPathEntries()
                .addAll(Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                        .filter(entry -> entry.endsWith(".jar"))
                        .toList());
        Map<String, byte[]> released = ApiListing.classesOf(before);
        var found = new ArrayList<String>();
        for (JApiClass type :
                new JarArchiveComparator(options).compare(jar(released), jar(ApiListing.classesOf(after)))) {
            String name = type.getFullyQualifiedName();
            if (!type.isBinaryCompatible() || !type.isSourceCompatible()) {
                Options report = Options.newDefault();
                report.setOutputOnlyModifications(true);
                found.add(new StdoutOutputGenerator(report, new ArrayList<>(List.of(type))).generate());
            }
            // japicmp knows nothing of sealing, and a further case breaks every switch over the type.
            if (released.containsKey(name) && !permits(before, name).equals(permits(after, name))) {
                found.add("The permitted subtypes of " + name + " have changed");
            }
        }
        return found;
    }

    private static List<String> permits(String listing, String type) {
        return listing.lines()
                .filter(line -> line.contains("permits | " + type + " |"))
                .toList();
    }

    private static JApiCmpArchive jar(Map<String, byte[]> classes) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var jar = new JarOutputStream(bytes)) {
            for (var type : classes.entrySet()) {
                jar.putNextEntry(new JarEntry(type.getKey().replace('.', '/') + ".class"));
                jar.write(type.getValue());
            }
        }
        return new JApiCmpArchive(bytes.toByteArray(), "1", "library");
    }

    private String listing(String source) throws IOException {
        Path classes = Files.createTempDirectory(folder, "classes");
        String file = Files.writeString(classes.resolve("Shelf.java"), source).toString();
        String out = classes.toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", out, "-d", out, file))
                .isZero();
        return ApiListing.of(classes.resolve("sample"));
    }
}
