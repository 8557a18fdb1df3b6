package app.canopy.platform.db;

import app.canopy.platform.Settings;
import app.canopy.platform.StartFailure;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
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
        var pool = url.startsWith(SQLITE) ? new HikariDataSource() : new GuardedPool();
        pool.setPoolName("canopy");
        pool.setJdbcUrl(url);
        pool.setUsername(username);
        pool.setPassword(password);
        pool.setConnectionTimeout(Duration.ofSeconds(5).toMillis());
        pool.setValidationTimeout(Duration.ofSeconds(2).toMillis());
        pool.setDataSourceProperties(isSqlite(pool) ? durableSqlite() : wakefulPostgres());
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

    /** A connection to the pool's PostgreSQL that is not the pool's, and gives up on it after {@code patience}. */
    static Connection connectBeside(HikariDataSource pool, String name, Duration patience) throws SQLException {
        var settings = new Properties();
        settings.putAll(pool.getDataSourceProperties());
        if (pool.getUsername() != null) {
            settings.setProperty("user", pool.getUsername());
        }
        if (pool.getPassword() != null) {
            settings.setProperty("password", pool.getPassword());
        }
        settings.setProperty("ApplicationName", name);
        String seconds = Long.toString(Math.max(1, patience.toSeconds()));
        settings.setProperty("connectTimeout", seconds);
        settings.setProperty("socketTimeout", seconds);
        return DriverManager.getConnection(pool.getJdbcUrl(), settings);
    }

    /** For one connection that dies in silence. It is long because a migration may be; {@link OutageProbe} is quick. */
    private static Properties wakefulPostgres() {
        var settings = new Properties();
        settings.setProperty(
                "socketTimeout", String.valueOf(Duration.ofMinutes(10).toSeconds()));
        settings.setProperty("tcpKeepAlive", "true");
        settings.setProperty("loginTimeout", "5");
        return settings;
    }

    private static Properties durableSqlite() {
        var config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.enforceForeignKeys(true);
        config.setBusyTimeout(10_000);
        // Otherwise the driver follows each insert with a query for a key, which nothing reads.
        config.setGetGeneratedKeys(false);
        // A connection drops its own cache whenever another writes. Mapped pages need not be read again.
        config.setPragma(SQLiteConfig.Pragma.MMAP_SIZE, Long.toString(1L << 30));
        config.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
        return config.toProperties();
    }
}
