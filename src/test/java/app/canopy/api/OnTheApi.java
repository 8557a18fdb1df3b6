package app.canopy.api;

import app.canopy.account.token.Access;
import app.canopy.account.token.PersonalTokens;
import app.canopy.testing.LocalServer;
import app.canopy.testing.Script;
import app.canopy.testing.TestClock;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A server for each test class, scripts for two users, and a new list of ada's for each test. */
abstract class OnTheApi {
    static final TestClock CLOCK = new TestClock();
    static final int PER_MINUTE = 300;

    static LocalServer server;
    static Script stranger;
    static Script ada;
    static Script bob;

    UUID list;
    String tasks;

    @BeforeAll
    static void start(@TempDir Path folder) {
        server = new LocalServer(folder, CLOCK, "--canopy.api.requests-per-minute=" + PER_MINUTE);
        stranger = new Script(server.root, "");
        ada = scriptOf(server.admin, Access.READ_WRITE);
        bob = scriptOf(server.user("bob"), Access.READ_WRITE);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void addList() {
        CLOCK.advance(Duration.ofMinutes(6));
        list = UUID.fromString(ada.post("lists", "{'name':'Home'}").expect(201).text("id"));
        tasks = "lists/" + list + "/tasks";
    }

    static Script scriptOf(UUID user, Access access) {
        return stranger.with(server.get(PersonalTokens.class).create(user, "Test", access, 30));
    }
}
