package app.canopy.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.db.Database;
import app.canopy.testing.Engine;
import app.canopy.testing.LocalServer;
import app.canopy.testing.TestClock;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pool is not Spring Boot's own, so each setting that the manual names has to be passed on to it. */
class DatabaseSettingsIT {

    @Test
    void theDocumentedSettingsReachThePool(@TempDir Path folder) {
        String url = Engine.newPostgresUrl().replaceFirst("user=postgres", "");
        try (var server = new LocalServer(
                folder,
                new TestClock(),
                "--spring.datasource.url=" + url,
                "--spring.datasource.username=postgres",
                "--spring.datasource.password=not asked for",
                "--spring.datasource.hikari.maximum-pool-size=4",
                "--spring.datasource.hikari.connection-timeout=20000")) {
            HikariDataSource pool = server.get(HikariDataSource.class);

            assertThat(server.get(Database.class).sql().fetchValue("select current_user || '@' || current_database()"))
                    .isEqualTo("postgres@" + url.replaceAll(".*/|\\?.*", ""));
            assertThat(pool.getPassword()).isEqualTo("not asked for");
            assertThat(pool.getMaximumPoolSize()).isEqualTo(4);
            assertThat(pool.getConnectionTimeout()).isEqualTo(20_000);
        }
    }
}
