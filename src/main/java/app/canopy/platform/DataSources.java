package app.canopy.platform;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.sqlite.SQLiteConfig;

/** Connection pools for the two supported databases. */
public final class DataSources {

    private static final String FILE = "canopy.db";
    private static final String SQLITE = "jdbc:sqlite:";
    private static final String POSTGRES = "jdbc:postgresql:";

    private DataSources() {}

    /** The database that the settings name. */
    public static HikariDataSource from(Environment environment) {
        String url = environment.getProperty("spring.datasource.url", "");
        return url.isBlank()
                ? sqliteIn(Path.of(Settings.from(environment).dataDir()))
                : at(
                        url,
                        environment.getProperty("spring.datasource.username"),
                        environment.getProperty("spring.datasource.password"));
    }

    /** For a command, which must not create an empty database when it is run from the wrong folder. */
    public static HikariDataSource existing(Environment environment) {
        Path file = Path.of(Settings.from(environment).dataDir(), FILE)
                .toAbsolutePath()
                .normalize();
        if (environment.getProperty("spring.datasource.url", "").isBlank() && !Files.exists(file)) {
            throw new StartFailure("there is no database at " + file
                    + ". Give the server's own --canopy.data-dir or --spring.datasource.url.");
        }
        return from(environment);
    }

    public static HikariDataSource sqliteIn(Path dataDir) {
        Path folder = dataDir.toAbsolutePath().normalize();
        Path file = folder.resolve(FILE);
        try {
            createPrivately(folder);
            Files.delete(Files.createTempFile(folder, "write-test", null));
            if (Files.exists(file) && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
        } catch (IOException e) {
            throw new StartFailure("the data folder " + folder + " is not writable. Make it a folder that this user may"
                    + " write to, or choose another with --canopy.data-dir=<folder>.");
        }
        // As a URI, so that a question mark in the folder's name is not read as the start of options.
        return at(SQLITE + file.toUri(), null, null);
    }

    public static HikariDataSource at(String url, @Nullable String username, @Nullable String password) {
        if (!url.startsWith(SQLITE) && !url.startsWith(POSTGRES)) {
            throw new StartFailure("spring.datasource.url must start with " + POSTGRES + " or " + SQLITE);
        }
        var pool = new HikariDataSource();
        pool.setPoolName("canopy");
        pool.setJdbcUrl(url);
        pool.setUsername(username);
        pool.setPassword(password);
        pool.setConnectionTimeout(Duration.ofSeconds(5).toMillis());
        if (isSqlite(pool)) {
            pool.setDataSourceProperties(durableSqlite());
        }
        return pool;
    }

    static boolean isSqlite(HikariDataSource pool) {
        return pool.getJdbcUrl().startsWith(SQLITE);
    }

    /** Leaves out the URL's options, which may hold a password. */
    static String describe(HikariDataSource pool) {
        String place = pool.getJdbcUrl().replaceFirst("\\?.*", "");
        return place.startsWith(SQLITE + "file:/")
                ? Path.of(URI.create(place.substring(SQLITE.length()))).toString()
                : place;
    }

    private static void createPrivately(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            return;
        }
        Files.createDirectories(folder);
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }

    private static Properties durableSqlite() {
        var config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.enforceForeignKeys(true);
        config.setBusyTimeout(10_000);
        config.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
        return config.toProperties();
    }
}
