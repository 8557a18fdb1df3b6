package app.canopy.admin.move;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.ZoneOffset.UTC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import app.canopy.Canopy;
import app.canopy.account.Role;
import app.canopy.account.signin.SignIn;
import app.canopy.account.token.Access;
import app.canopy.account.token.PersonalTokens;
import app.canopy.account.token.TokenFamilies;
import app.canopy.flag.Flag;
import app.canopy.flag.FlagRule;
import app.canopy.list.Membership;
import app.canopy.platform.StartFailure;
import app.canopy.platform.db.DataSources;
import app.canopy.platform.db.Database;
import app.canopy.platform.feed.ChangeFeed;
import app.canopy.schema.DefaultSchema;
import app.canopy.task.Draft;
import app.canopy.testing.Backend;
import app.canopy.testing.Engine;
import app.canopy.testing.TestClock;
import app.canopy.transfer.Imports;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.ImportFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.env.MockEnvironment;

class MoveToPostgresqlTest {
    @TempDir
    static Path template;

    @TempDir
    Path folder;

    private final String url = Engine.newPostgresUrl();
    private Path file;

    @BeforeEach
    void copyAnInstallation() throws IOException {
        if (!Files.exists(template.resolve("canopy.db"))) {
            try (var backend = new Backend(DataSources.sqliteIn(template), new TestClock())) {
                addEveryKindOfRecord(backend);
            }
        }
        file = Files.copy(template.resolve("canopy.db"), folder.resolve("canopy.db"));
    }

    @Test
    void everyRecordArrivesAndTheSourceIsUnchanged() throws IOException {
        inSqlite("update task set notes = 'tab' || char(9, 10) || '\\.' || char(10, 13) || '\\N \"é\" 🌳' where done");
        inSqlite("create table _replication (number integer)");
        byte[] before = Files.readAllBytes(file);

        assertThat(move(url)).contains("verified every value", "left behind: _replication");

        assertThat(file).hasBinaryContent(before);
        try (var sqlite = DSL.using("jdbc:sqlite:" + file);
                var postgres = DSL.using(url)) {
            assertThat(contentOf(sqlite))
                    .allSatisfy((table, rows) -> assertThat(rows).as(table).isNotEmpty());
            assertThat(contentOf(postgres)).isEqualTo(contentOf(sqlite));
            try (var fresh = DSL.using(migrated(Engine.newPostgresUrl()))) {
                String constraints =
                        "select conname, pg_get_constraintdef(oid), convalidated from pg_constraint order by 1, 2";
                assertThat(postgres.fetch(constraints).formatCSV())
                        .isEqualTo(fresh.fetch(constraints).formatCSV());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            update task set notes = concat('private', char(0))            | (table task, row 1)
            update task set title = concat('private', hex(zeroblob(300))) | (table task, row 1, column title)
            update task_tag set task_id = (select min(id) from account)   | violates foreign key constraint
            update announcement set title = printf('%-200s', 'a')         | the table announcement reads differently
            alter table task drop column repeat_anchor                    | no such column
            """)
    void whatCannotArriveWholeLeavesNothingAndTheMoveCanBeRepeated(String damage, String message) throws IOException {
        inSqlite(damage);

        assertThatThrownBy(() -> move(url))
                .isInstanceOf(StartFailure.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("private");

        assertNothingArrived();
        assertThat(move(url, template.resolve("canopy.db").toString())).contains("verified");
    }

    @Test
    void aTargetThatHoldsAnythingIsLeftAlone() {
        move(url);
        assertRefused(url, "is not empty");

        String other = Engine.newPostgresUrl();
        try (var postgres = DSL.using(other)) {
            postgres.execute("create table invoices (number integer)");
            assertRefused(other, "is not empty (see its table invoices)");
            assertThat(postgres.fetch("select 1 from pg_tables where schemaname = 'public'"))
                    .hasSize(1);
        }
    }

    @Test
    void aSourceThatIsNotOfThisVersionIsRefused() throws IOException {
        inSqlite("update flyway_schema_history set version = '999' where version = '1'");
        assertRefused(url, "newer version");
        inSqlite("delete from flyway_schema_history where version <> '2'");
        assertRefused(url, "older version");
        inSqlite("drop table flyway_schema_history");
        assertRefused(url, "is not a database of Canopy");
        Files.writeString(file, "Not a database. ".repeat(100));
        assertRefused(url, "not a database");
        Files.delete(file);
        assertRefused(url, "there is no database at " + file);
        assertThat(file).doesNotExist();
    }

    @Test
    void aWriteDuringTheMoveUndoesIt() {
        try (var holder = DSL.using(migrated(url))) {
            holder.execute("begin; lock table task in share mode");
            var moving = CompletableFuture.supplyAsync(() -> move(url));
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> holder.fetch("select 1 from pg_locks where not granted")
                            .isNotEmpty());
            inSqlite("update task set title = 'Late'");
            holder.execute("rollback");

            assertThatThrownBy(moving::join).hasMessageContaining("was written to during the move");
        }
        assertNothingArrived();
    }

    @Test
    void anIdleServerOnTheSourceIsNoticed() throws IOException {
        try (var server = DataSources.sqliteIn(folder)) {
            Database.open(server, new ChangeFeed());

            assertThat(command(url)).startsWith("Nothing was done: a server or another program is using");
        }
    }

    @Test
    void aDatabaseLargerThanTheHeapIsMoved() throws IOException {
        inSqlite("""
                with recursive numbers(n) as (select 1 union all select n + 1 from numbers where n < 8000)
                insert into audit_event
                select printf('00000000-0000-0000-0000-%012d', n), n, 'SIGNED_IN', '', '', '', hex(zeroblob(5000))
                from numbers""");

        assertThat(command(url + "&password=hunter2")).contains("verified").doesNotContain("hunter2", "WARN");
    }

    @Test
    void noMessageShowsAPassword() {
        String server = url.substring(0, url.lastIndexOf('/'));
        assertRefused(server + "/missing?user=postgres&password=hunter2", "\"missing\" does not exist");
        assertRefused(server + "?password=hunter2", "name the PostgreSQL database");
        assertRefused(server + "/canopy;password=hunter2", "name the PostgreSQL database");
        assertRefused(url.replace("//", "//ada:hunter2@"), "name the PostgreSQL database");
        assertRefused("", "name the PostgreSQL database");
        assertThatThrownBy(() -> move(url, url + "&password=hunter2"))
                .hasMessageStartingWith("write it as")
                .hasMessageNotContaining("hunter2");
    }

    private String move(String target, String... arguments) {
        return new MoveToPostgresql()
                .run(
                        List.of(arguments),
                        new MockEnvironment()
                                .withProperty("canopy.data-dir", folder.toString())
                                .withProperty("spring.datasource.url", target));
    }

    /** In a process of its own, with a heap of 48 MB. */
    private String command(String target) throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx48m",
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Canopy.class.getName(),
                        "move-to-postgresql",
                        "--canopy.data-dir=" + folder,
                        "--spring.datasource.url=" + target)
                .redirectErrorStream(true)
                .start();
        return new String(process.getInputStream().readAllBytes(), UTF_8).replaceAll("Picked up.*\\R", "");
    }

    private void assertRefused(String target, String message) {
        assertThatThrownBy(() -> move(target))
                .isInstanceOf(StartFailure.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("hunter2");
    }

    private void assertNothingArrived() {
        try (var postgres = DSL.using(url)) {
            assertThat(contentOf(postgres))
                    .allSatisfy((table, rows) ->
                            assertThat(rows.isEmpty()).as(table).isEqualTo(!table.equals("app_lock")));
        }
    }

    private void inSqlite(String statement) {
        try (var sqlite = DSL.using("jdbc:sqlite:" + file)) {
            sqlite.execute(statement);
        }
    }

    private static String migrated(String target) {
        try (var pool = DataSources.at(target, "postgres", null)) {
            Database.open(pool, new ChangeFeed());
        }
        return target;
    }

    /** Through the application's own types, which the command does not use. */
    private static Map<String, Set<List<Object>>> contentOf(DSLContext sql) {
        return DefaultSchema.DEFAULT_SCHEMA.getTables().stream()
                .collect(Collectors.toMap(
                        table -> table.getName(), table -> sql.selectFrom(table).fetchSet(row -> row.intoList())));
    }

    private static void addEveryKindOfRecord(Backend backend) {
        var services = backend.services;
        UUID ada = backend.admin;
        backend.user("bob");
        services.users().invite(ada, "eve", Role.MODERATOR);
        services.users().setSignUpOpen(ada, true);
        services.signIns().signIn("bob", "wrong", Backend.HOME, SignIn.Kind.BROWSER);
        backend.signIn(ada, SignIn.Kind.REMEMBERED);
        backend.get(TokenFamilies.class).signIn("ada", Backend.PASSWORD, Backend.HOME);
        backend.get(PersonalTokens.class).create(ada, "Script", Access.READ_ONLY, 30);
        services.announcements().post(ada, "Moving day", "Back at noon");
        services.flags()
                .set(ada, new FlagRule(Flag.ROW_STYLE, FlagRule.Audience.USERS, Set.of(), Set.of("bob"), 0, "roomy"));
        UUID list = backend.list(ada, "Maison 🏠");
        services.sharing().share(ada, list, "bob", Membership.EDITOR);
        backend.addWithKey(ada, list, "Sent with a key");
        var tasks = backend.add(ada, list, "Done", "Deleted", "Parent");
        services.ticking().setDone(ada, List.of(tasks.get(0)), true, UTC);
        services.trash().delete(ada, List.of(tasks.get(1).id()));
        services.tasks().addSubtasks(ada, tasks.get(2).id(), List.of(Draft.titled("Child")));
        backend.get(Imports.class)
                .importFile(
                        ada,
                        ImportFile.of("todo.txt", "(A) Pay rent @home due:2031-08-01 rec:+1m".getBytes(UTF_8)),
                        Answers.NONE);
    }
}
