package app.canopy.platform.db;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sqlite.SQLiteConfig;

/** The folder {@code backups} beside a SQLite database. Files in it that are not named as ours are left alone. */
public record Snapshots(Path databaseFile) {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss").withZone(ZoneOffset.UTC);
    private static final Pattern NAME = Pattern.compile("canopy-(\\d{8}-\\d{6})-(daily|manual|upgrade|replaced)\\.db");
    private static final String UNFINISHED = "canopy-unfinished-";

    /** Empty unless the database is a SQLite file. */
    public static Optional<Snapshots> of(HikariDataSource pool) {
        String place = DataSources.describe(pool).replaceFirst("^jdbc:sqlite:(file:)?", "");
        return DataSources.isSqlite(pool) && !place.isEmpty() && !place.startsWith(":")
                ? Optional.of(new Snapshots(Path.of(place).toAbsolutePath().normalize()))
                : Optional.empty();
    }

    public Path folder() {
        return databaseFile.resolveSibling("backups");
    }

    public Path fileOf(Snapshot snapshot) {
        return folder().resolve(snapshot.name());
    }

    /** Newest first. */
    public List<Snapshot> all() throws IOException {
        return files().stream()
                .flatMap(file -> read(file).stream())
                .sorted(Comparator.comparing(Snapshot::name).reversed())
                .toList();
    }

    /** Holds up no writer. The file gets its name only once it is whole and on disk. */
    public Snapshot take(Connection source, Snapshot.Kind kind, Instant now) throws IOException, SQLException {
        Files.createDirectories(folder());
        // A temporary file can be read by its owner alone.
        Path part = Files.createTempFile(folder(), UNFINISHED, ".part");
        try {
            copy(source, part);
            Instant at = now;
            while (Files.exists(fileFor(kind, at))) {
                at = at.plusSeconds(1);
            }
            return read(Files.move(part, fileFor(kind, at), StandardCopyOption.ATOMIC_MOVE))
                    .orElseThrow();
        } finally {
            Files.deleteIfExists(part);
        }
    }

    /** Keeps the newest of each kind, and clears away what a crash left half written. */
    public void prune(int keep) throws IOException {
        var seen = new EnumMap<Snapshot.Kind, Integer>(Snapshot.Kind.class);
        for (Snapshot snapshot : all()) {
            if (seen.merge(snapshot.kind(), 1, Integer::sum) > keep) {
                Files.deleteIfExists(fileOf(snapshot));
            }
        }
        for (Path file : files()) {
            if (file.getFileName().toString().startsWith(UNFINISHED)) {
                Files.deleteIfExists(file);
            }
        }
    }

    /** The target must be empty. */
    public static void copy(Connection source, Path target) throws IOException, SQLException {
        try (PreparedStatement vacuum = source.prepareStatement("vacuum into ?")) {
            vacuum.setString(1, target.toString());
            vacuum.execute();
        }
        try (FileChannel written = FileChannel.open(target, StandardOpenOption.WRITE)) {
            written.force(true);
        }
    }

    /** Unlike the pool's connections, it does not so much as set the journal mode. */
    public static Connection openToRead(Path file) throws SQLException {
        var config = new SQLiteConfig();
        config.setReadOnly(true);
        return config.createConnection("jdbc:sqlite:" + file.toUri());
    }

    private Path fileFor(Snapshot.Kind kind, Instant at) {
        return folder().resolve("canopy-" + STAMP.format(at) + "-" + kind.name().toLowerCase(Locale.ROOT) + ".db");
    }

    private List<Path> files() throws IOException {
        if (!Files.isDirectory(folder())) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder())) {
            return files.toList();
        }
    }

    private static Optional<Snapshot> read(Path file) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        try {
            return name.matches()
                    ? Optional.of(new Snapshot(
                            name.group(),
                            STAMP.parse(name.group(1), Instant::from),
                            Snapshot.Kind.valueOf(name.group(2).toUpperCase(Locale.ROOT)),
                            Files.size(file)))
                    : Optional.empty();
        } catch (IOException | DateTimeException goneOrNotOurs) {
            return Optional.empty();
        }
    }
}
