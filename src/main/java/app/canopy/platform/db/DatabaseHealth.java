package app.canopy.platform.db;

import app.canopy.platform.feed.ChangeFeed;
import com.zaxxer.hikari.HikariDataSource;
import java.util.Optional;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.DependsOn;

/**
 * Answers {@code /actuator/health} at once, from the latest look at the database. By its name it replaces Spring's
 * check, which would wait for a connection and log a stack trace each time.
 */
@Configuration(value = "dbHealthIndicator", proxyBeanMethods = false)
@DependsOn({"database", "background"})
class DatabaseHealth implements HealthIndicator, AutoCloseable {

    /** Empty for SQLite, which is part of this process. */
    private final Optional<GuardedPool> remote;

    private final Optional<OutageProbe> probe;

    DatabaseHealth(HikariDataSource pool, ChangeFeed feed) {
        remote = pool instanceof GuardedPool guarded ? Optional.of(guarded) : Optional.empty();
        probe = remote.map(watched -> new OutageProbe(watched, feed));
        probe.ifPresent(OutageProbe::start);
    }

    @Override
    public Health health() {
        return (remote.filter(GuardedPool::isDown).isPresent() ? Health.down() : Health.up()).build();
    }

    @Override
    public void close() {
        probe.ifPresent(OutageProbe::close);
    }
}
