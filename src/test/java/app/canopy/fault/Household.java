package app.canopy.fault;

import app.canopy.account.token.Access;
import app.canopy.account.token.PersonalTokens;
import app.canopy.testing.Backend;
import app.canopy.testing.CanopyJar;
import app.canopy.testing.Script;
import com.zaxxer.hikari.HikariDataSource;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import java.util.UUID;

/** What a database holds before the jar starts on it: the admin "ada", her token, and some tasks in her Inbox. */
record Household(UUID inbox, String token) {

    static Household in(HikariDataSource database, String... titles) {
        try (var backend = new Backend(database, Clock.systemUTC())) {
            UUID inbox = backend.inbox(backend.admin);
            backend.add(backend.admin, inbox, titles);
            return new Household(
                    inbox, backend.get(PersonalTokens.class).create(backend.admin, "Test", Access.READ_WRITE, 30));
        }
    }

    Script scriptOn(CanopyJar jar) {
        return new Script(URI.create(jar.address()), token);
    }

    String tasks() {
        return "lists/" + inbox + "/tasks";
    }

    List<String> titles(Script script) {
        return script.get(tasks())
                .expect(200)
                .json()
                .get("items")
                .valueStream()
                .map(task -> task.get("title").asString())
                .toList();
    }
}
