package app.canopy.account.management;

import static app.canopy.testing.OnBothDatabases.together;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.db.DataSources;
import app.canopy.testing.Backend;
import app.canopy.testing.Engine;
import app.canopy.testing.TestClock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Several servers on one empty PostgreSQL. */
class StartingTogetherTest {
    private final String url = Engine.newPostgresUrl();
    private final List<Backend> servers = new CopyOnWriteArrayList<>();

    @AfterEach
    void stop() {
        servers.forEach(Backend::close);
    }

    @Test
    void allOfThemStartAndThereIsOneAdmin() {
        together(start(Map.of()), start(Map.of()), start(Map.of()));

        Backend first = servers.getFirst();
        assertThat(servers).hasSize(3).allMatch(server -> server.admin.equals(first.admin));
        assertThat(first.services.lists().lists(first.admin)).hasSize(1);
    }

    @Test
    void theSetupLinkOfEachWorksEverywhereUntilOneIsUsed() {
        Runnable withNoAdmin = start(Map.of("admin.username", "", "admin.password", ""));
        together(withNoAdmin, withNoAdmin);
        Enrolment east = servers.getFirst().services.enrolment();
        Enrolment west = servers.getLast().services.enrolment();
        String earlier = east.issueSetupToken();
        String later = west.issueSetupToken();
        assertThat(List.of(earlier, later)).allMatch(east::opensSetup).allMatch(west::opensSetup);

        assertThat(together(
                        () -> west.completeSetup(earlier, "ada", Backend.PASSWORD),
                        () -> east.completeSetup(later, "bob", Backend.PASSWORD)))
                .isEqualTo(1);

        assertThat(List.of(earlier, later)).noneMatch(east::opensSetup);
    }

    private Runnable start(Map<String, String> settings) {
        return () -> servers.add(new Backend(DataSources.at(url, "postgres", null), new TestClock(), settings));
    }
}
