package app.canopy.admin.backup;

import static app.canopy.schema.Tables.AUDIT_EVENT;
import static app.canopy.testing.OnBothDatabases.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import app.canopy.account.Role;
import app.canopy.account.signin.SignIn;
import app.canopy.platform.Refusal;
import app.canopy.platform.StartFailure;
import app.canopy.platform.db.DataSources;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Migrations;
import app.canopy.platform.db.Snapshot;
import app.canopy.platform.db.Snapshots;
import app.canopy.platform.feed.ChangeFeed;
import app.canopy.testing.Backend;
import app.canopy.testing.Engine;
import app.canopy.testing.TestClock;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.flywaydb.core.Flyway;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.mock.env.MockEnvironment;

class BackupsTest {
    private final TestClock clock = new TestClock();

    @TempDir
    Path folder;

    @Test
    void oneIsTakenEachDayAndTheOldestGoWithoutTakingOtherKindsAlong() throws IOException {
        try (var server = new Backend(DataSources.sqliteIn(folder), clock, Map.of("backup.keep", "2"))) {
            Backups backups = server.get(Backups.class);
            backups.takeNow(server.admin);
            Path foreign = Files.createFile(folder.resolve("backups/mine.db"));
            for (int tick = 0; tick < 6; tick++) {
                server.tickMinute();
                clock.advance(Duration.ofHours(12));
            }
            assertThat(backups.listing(server.admin).orElseThrow().backups())
                    .map(Snapshot::name)
                    .containsExactly(
                            "canopy-20310718-100000-daily.db",
                            "canopy-20310717-100000-daily.db",
                            "canopy-20310716-100000-manual.db");
            assertThat(foreign).exists();
        }
    }

    @Test
    void aDownloadNeedsAnAdminAndAFreshPasswordAndIsAudited() throws IOException {
        try (var server = start()) {
            Backups backups = server.get(Backups.class);
            UUID ada = server.admin;
            UUID eve = server.user("eve", Role.ADMIN);
            String name = backups.takeNow(ada).name();
            assertRefused("currentPassword.wrong", () -> backups.unlock(ada, name, "guess", Backend.HOME));
            assertRefused("backups.gone", () -> backups.unlock(ada, "../canopy.db", Backend.PASSWORD, Backend.HOME));

            Backups.Pass pass = backups.unlock(ada, name, Backend.PASSWORD, Backend.HOME);
            try (InputStream bytes = backups.open(ada, pass)) {
                assertThat(folder.resolve("backups").resolve(name)).hasBinaryContent(bytes.readAllBytes());
            }
            assertThatThrownBy(() -> backups.open(eve, pass)).isInstanceOf(Refusal.class);

            Backups.Pass eves = backups.unlock(eve, name, Backend.PASSWORD, Backend.HOME);
            server.services.users().setRole(ada, eve, Role.MODERATOR);
            assertThatThrownBy(() -> backups.open(eve, eves)).isInstanceOf(Refusal.class);
            assertRefused("refusal.forbidden", () -> backups.listing(eve));
            assertRefused("refusal.forbidden", () -> backups.takeNow(eve));
            assertRefused("refusal.forbidden", () -> backups.unlock(eve, name, Backend.PASSWORD, Backend.HOME));

            clock.advance(Duration.ofMinutes(6));
            assertThatThrownBy(() -> backups.open(ada, pass)).isInstanceOf(Refusal.class);
            assertThat(server.get(Database.class).sql().fetch(AUDIT_EVENT, AUDIT_EVENT.KIND.eq("BACKUP_DOWNLOADED")))
                    .map(row -> row.getActor() + " " + row.getSubject())
                    .containsExactly("ada " + name);
        }
    }

    @Test
    void aRestoreWaitsForTheServerToStopAndCanItselfBeTakenBack() throws IOException {
        String name;
        try (var server = start()) {
            server.add(server.admin, server.inbox(server.admin), "Before");
            server.signIn(server.admin, SignIn.Kind.REMEMBERED);
            name = server.get(Backups.class).takeNow(server.admin).name();
            assertThatThrownBy(() -> restore(name))
                    .isInstanceOf(StartFailure.class)
                    .hasMessageContaining("Stop it");
            server.add(server.admin, server.inbox(server.admin), "After");
        }

        restore(name);
        try (var server = start()) {
            assertThat(server.titles(server.admin, server.inbox(server.admin))).containsExactly("Before");
            assertThat(server.services.signIns().own(server.admin)).isEmpty();
        }

        restore(only(Snapshot.Kind.REPLACED).name());
        assertThat(titles()).containsExactly("Before", "After");
    }

    @Test
    void aBackupTakenInTheMiddleOfAWriteHasNoneOfItAndRestoresOverDamageOrNothing() throws IOException, SQLException {
        Path live = folder.resolve("canopy.db");
        try (var server = start();
                Connection other = server.pool.getConnection()) {
            server.add(server.admin, server.inbox(server.admin), "Committed");
            Database database = server.get(Database.class);
            database.allOrNothing(() -> {
                server.add(server.admin, server.inbox(server.admin), "Under way");
                return assertDoesNotThrow(() -> new Snapshots(live).take(other, Snapshot.Kind.MANUAL, clock.instant()));
            });
        }
        String name = only(Snapshot.Kind.MANUAL).name();

        Files.writeString(live, "rubbish ".repeat(1_000));
        assertThat(restore(name)).contains("canopy.db.damaged-");
        assertThat(titles()).containsExactly("Committed");

        Files.delete(live);
        restore(name);
        assertThat(titles()).containsExactly("Committed");
    }

    @Test
    void whatIsNoSoundBackupIsRefusedAndChangesNothing() throws IOException {
        try (var server = start()) {
            server.get(Backups.class).takeNow(server.admin);
        }
        byte[] live = Files.readAllBytes(folder.resolve("canopy.db"));
        byte[] whole = Files.readAllBytes(
                folder.resolve("backups").resolve(only(Snapshot.Kind.MANUAL).name()));

        for (byte[] content :
                List.of(new byte[0], "Buy milk".repeat(100).getBytes(UTF_8), Arrays.copyOf(whole, whole.length / 2))) {
            String file = Files.write(folder.resolve("bad.db"), content).toString();
            assertThatThrownBy(() -> restore(file))
                    .isInstanceOf(StartFailure.class)
                    .hasMessageContaining("is not a backup");
        }
        assertThatThrownBy(() -> restore("missing.db")).hasMessageContaining("there is no file");
        assertThat(folder.resolve("canopy.db")).hasBinaryContent(live);
    }

    @Test
    void anOlderDatabaseIsBackedUpBeforeItsUpgradeAndOnlyThen() throws IOException, SQLException {
        try (var pool = DataSources.sqliteIn(folder)) {
            Flyway.configure().dataSource(pool).target("2").load().migrate();
        }
        start().close();
        start().close();

        try (Connection backup = Snapshots.openToRead(
                folder.resolve("backups").resolve(only(Snapshot.Kind.UPGRADE).name()))) {
            assertThat(Migrations.requireKnown(backup, "backup"))
                    .map(Object::toString)
                    .contains("2");
        }
    }

    @Test
    void anUpgradeNeedsItsBackupAndOneThatFailsAtOnceLeavesNoneBehind() throws IOException {
        try (var pool = DataSources.sqliteIn(folder)) {
            Flyway.configure().dataSource(pool).target("3").load().migrate();
            DSL.using(pool, SQLDialect.SQLITE).execute("create table api_token (in_the_way int)");
            Path obstacle = Files.createFile(folder.resolve("backups"));
            assertThatThrownBy(() -> Database.open(pool, new ChangeFeed()))
                    .isInstanceOf(StartFailure.class)
                    .hasMessageContaining("could not be backed up");

            Files.delete(obstacle);
            assertThatThrownBy(() -> Database.open(pool, new ChangeFeed())).hasMessageContaining("api_token");
        }
        assertThat(folder.resolve("backups")).isEmptyDirectory();
    }

    @Test
    void aNewerSqliteDatabaseIsNeitherOpenedNorRestoredAndKeepsEveryByte() throws IOException {
        try (var pool = DataSources.sqliteIn(folder)) {
            comeFromTheFuture(pool);
        }
        Path live = folder.resolve("canopy.db");
        byte[] before = Files.readAllBytes(live);

        try (var pool = DataSources.sqliteIn(folder)) {
            assertRefusedAsNewer(pool);
        }
        assertThatThrownBy(() -> restore(live.toString())).hasMessageContaining("newer version of Canopy");
        assertThat(live).hasBinaryContent(before);
    }

    @Test
    void postgresIsLeftToItsOwnToolsAndANewerOneIsRefusedToo() {
        String url = Engine.newPostgresUrl();
        try (var server = new Backend(DataSources.at(url, "postgres", null), clock)) {
            server.get(Backups.class).run();
            assertThat(server.get(Backups.class).listing(server.admin)).isEmpty();
            assertThatThrownBy(() -> new Restore()
                            .run(List.of("any.db"), new MockEnvironment().withProperty("spring.datasource.url", url)))
                    .hasMessageContaining("pg_restore");

            comeFromTheFuture(server.pool);
            assertRefusedAsNewer(server.pool);
        }
    }

    private static void comeFromTheFuture(HikariDataSource pool) {
        Database.open(pool, new ChangeFeed())
                .sql()
                .execute("update flyway_schema_history set version = '999' where version = '4'");
    }

    private static void assertRefusedAsNewer(HikariDataSource pool) {
        assertThatThrownBy(() -> Database.open(pool, new ChangeFeed()))
                .isInstanceOf(StartFailure.class)
                .hasMessageContaining("newer version of Canopy (schema 999");
    }

    private Backend start() {
        return new Backend(DataSources.sqliteIn(folder), clock);
    }

    private String restore(String file) {
        return new Restore()
                .run(List.of(file), new MockEnvironment().withProperty("canopy.data-dir", folder.toString()));
    }

    private List<String> titles() {
        try (var server = start()) {
            return server.titles(server.admin, server.inbox(server.admin));
        }
    }

    private Snapshot only(Snapshot.Kind kind) throws IOException {
        List<Snapshot> found = new Snapshots(folder.resolve("canopy.db"))
                .all().stream().filter(taken -> taken.kind() == kind).toList();
        assertThat(found).hasSize(1);
        return found.getFirst();
    }
}
