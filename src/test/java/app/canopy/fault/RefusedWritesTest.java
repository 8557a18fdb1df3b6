package app.canopy.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import app.canopy.account.signin.SignIn;
import app.canopy.account.signin.SignInService;
import app.canopy.platform.Message;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Fault;
import app.canopy.testing.Backend;
import app.canopy.testing.Engine;
import app.canopy.testing.TestClock;
import app.canopy.ui.Failures;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the services make of each database's own way to say that it is full. */
class RefusedWritesTest {
    private static final Duration MOST_OF_THE_IDLE_TIME = Duration.ofMinutes(40);

    private final TestClock clock = new TestClock();

    @TempDir
    Path folder;

    @Test
    void sqliteAtItsLastPageRefusesAWholeWriteAndTakesItLater() {
        HikariDataSource pool = Engine.SQLITE.create(folder);
        try (var backend = new Backend(pool, clock)) {
            UUID inbox = backend.inbox(backend.admin);
            String[] titles = IntStream.range(0, 200)
                    .mapToObj(number -> number + "x".repeat(400))
                    .toArray(String[]::new);
            Database database = backend.get(Database.class);

            Throwable failure = catchThrowable(() -> database.allOrNothing(() -> {
                // It cannot go below the present size.
                database.write(transaction -> transaction.sql().fetch("pragma max_page_count = 1"));
                return backend.add(backend.admin, inbox, titles);
            }));

            assertThat(Fault.report(failure)).contains(Fault.FULL);
            assertThat(backend.titles(backend.admin, inbox)).isEmpty();
            backend.pool.getHikariPoolMXBean().softEvictConnections();
            assertThat(backend.add(backend.admin, inbox, titles)).hasSize(200);
        }
    }

    @Test
    void aWriteThatFailsForAnotherReasonIsABugWithAReference() {
        try (var backend = new Backend(Engine.SQLITE.create(folder), clock)) {
            UUID inbox = backend.inbox(backend.admin);
            backend.get(Database.class)
                    .sql()
                    .execute("create trigger broken before insert on task begin select raise(abort, 'broken'); end");
            Supplier<Message> told =
                    () -> Failures.explain(catchThrowable(() -> backend.add(backend.admin, inbox, "One")));

            assertThat(told.get().key()).isEqualTo("error.unexpected");
            assertThat(told.get()).as("the same reference each time").isEqualTo(told.get());
        }
    }

    @Test
    void activityThatCannotBeSavedStillPutsOffTheTimeOut() {
        try (var backend = new Backend(Engine.POSTGRES.create(folder), clock)) {
            SignInService signIns = backend.services.signIns();
            UUID active = backend.signIn(backend.admin, SignIn.Kind.BROWSER).id();
            UUID late = backend.signIn(backend.admin, SignIn.Kind.BROWSER).id();
            var sql = backend.get(Database.class).sql();
            sql.execute("""
                    create function no_room() returns trigger language plpgsql as $$ begin raise disk_full; end $$;
                    create trigger no_room before update on sign_in execute function no_room()""");

            for (int turn = 0; turn < 4; turn++) {
                clock.advance(MOST_OF_THE_IDLE_TIME);
                signIns.touch(active);
            }
            signIns.touch(late);

            assertThat(signIns.current(active)).isPresent();
            assertThat(signIns.current(late)).isEmpty();
            sql.execute("drop trigger no_room on sign_in");
            signIns.run();
            clock.advance(MOST_OF_THE_IDLE_TIME);
            assertThat(signIns.current(active)).as("after the hourly purge").isPresent();
            clock.advance(MOST_OF_THE_IDLE_TIME);
            assertThat(signIns.current(active)).isEmpty();
        }
    }

    @Test
    void activityDuringAnOutageKeepsASignInButDoesNotReviveOne() {
        try (var backend = new Backend(Engine.SQLITE.create(folder), clock)) {
            SignInService signIns = backend.services.signIns();
            UUID active = backend.signIn(backend.admin, SignIn.Kind.BROWSER).id();
            UUID late = backend.signIn(backend.admin, SignIn.Kind.BROWSER).id();
            UUID paused = backend.signIn(backend.admin, SignIn.Kind.BROWSER).id();

            backend.pool.setDown(true);
            signIns.touch(paused);
            clock.advance(MOST_OF_THE_IDLE_TIME);
            signIns.touch(active);
            clock.advance(MOST_OF_THE_IDLE_TIME);
            signIns.touch(late);
            signIns.touch(paused);
            backend.pool.setDown(false);

            assertThat(signIns.own(backend.admin)).extracting(SignIn::id).containsExactly(active);
        }
    }
}
