package app.canopy.platform.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import app.canopy.platform.feed.ChangeFeed;
import app.canopy.testing.Engine;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutageProbeTest {

    @Test
    void aDatabaseWithNoConnectionToSpareIsNotDown(@TempDir Path folder) throws SQLException {
        String role = "narrow" + UUID.randomUUID().toString().replace("-", "");
        try (HikariDataSource owner = Engine.POSTGRES.create(folder);
                Connection granting = owner.getConnection();
                Statement grant = granting.createStatement();
                var pool = (GuardedPool) DataSources.at(owner.getJdbcUrl().replaceFirst("\\?.*", ""), role, null)) {
            grant.execute("create role " + role + " login connection limit 1");
            pool.setMaximumPoolSize(1);

            try (Connection working = pool.getConnection();
                    var probe = new OutageProbe(pool, new ChangeFeed())) {
                probe.start();

                await().during(Duration.ofSeconds(2)).until(() -> !pool.isDown());
                assertThat(working.isValid(30)).isTrue();
            }
        }
    }
}
