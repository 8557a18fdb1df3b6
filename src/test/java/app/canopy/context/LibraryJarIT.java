package app.canopy.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryJarIT {

    private static final Path JAR = Path.of("target", "canopy-context.jar");

    /** Vaadin's server and HTML components, and what they themselves depend on. */
    private static final String VAADIN =
            "(flow-server|flow-html-components|jakarta.servlet-api|tomcat-embed-core|slf4j-api|jsoup|gentyref"
                    + "|jackson-(core|databind|annotations))-\\d.*\\.jar";

    @TempDir
    Path program;

    @Test
    void theLibraryWorksWithOnlyVaadinOnTheClassPath() throws Exception {
        try (var loader = new URLClassLoader(classPath(), ClassLoader.getPlatformClassLoader())) {
            var page = (Supplier<?>) loader.loadClass(PlainVaadinPage.class.getName())
                    .getConstructor()
                    .newInstance();

            assertThat(page.get()).isEqualTo("Hello, Grace|Grace|1|loaded");
            assertThatThrownBy(() -> loader.loadClass("org.springframework.core.SpringVersion"))
                    .isInstanceOf(ClassNotFoundException.class);
            for (String entry : entries()) {
                if (entry.endsWith(".class")) {
                    String name = entry.replace(".class", "").replace('/', '.');
                    assertThat(Class.forName(name, true, loader).getDeclaredMethods())
                            .isNotNull();
                }
            }
        }
    }

    @Test
    @SuppressWarnings("BanSerializableRead")
    void aKeyIsRestoredAsTheStaticFieldOfAFreshlyLoadedProgram() throws Exception {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(PlainVaadinPage.USER);
        }
        try (var loader = new URLClassLoader(classPath(), ClassLoader.getPlatformClassLoader());
                var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
                    @Override
                    protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
                        return Class.forName(type.getName(), false, loader);
                    }
                }) {
            Object restored = in.readObject();

            assertThat(restored)
                    .isSameAs(loader.loadClass(PlainVaadinPage.class.getName())
                            .getField("USER")
                            .get(null));
        }
    }

    @Test
    void theJarHoldsTheLibraryAndNothingElse() throws IOException {
        assertThat(entries())
                .contains("app/canopy/context/Context.class")
                .allMatch(entry -> entry.startsWith("app/canopy/context/") || entry.equals(JarFile.MANIFEST_NAME));
    }

    private static List<String> entries() throws IOException {
        try (var jar = new JarFile(JAR.toFile())) {
            return jar.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(JarEntry::getName)
                    .toList();
        }
    }

    private URL[] classPath() throws IOException {
        String page = PlainVaadinPage.class.getName().replace('.', '/') + ".class";
        Files.createDirectories(program.resolve(page).getParent());
        Files.copy(Path.of("target", "test-classes", page), program.resolve(page));
        var urls = new ArrayList<>(List.of(JAR.toUri().toURL(), program.toUri().toURL()));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (new File(entry).getName().matches(VAADIN)) {
                urls.add(Path.of(entry).toUri().toURL());
            }
        }
        return urls.toArray(URL[]::new);
    }
}
