package app.canopy.platform.db;

import app.canopy.platform.feed.ChangeFeed;
import com.zaxxer.hikari.HikariDataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.DependsOn;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;

@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {
    private static final Logger LOG = LoggerFactory.getLogger(DatabaseConfiguration.class);

    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    HikariDataSource dataSource(Environment environment) {
        return DataSources.from(environment);
    }

    @Bean
    Database database(HikariDataSource dataSource, ChangeFeed feed) {
        return Database.open(dataSource, feed);
    }

    @Bean
    SharedCounts sharedCounts(Database database) {
        return new SharedCounts(database);
    }

    /** It hands work to the background, and so has to stop first. */
    @Bean(initMethod = "start")
    @DependsOn("background")
    Peers peers(HikariDataSource dataSource, Database database, ChangeFeed feed, SharedCounts counts) {
        return new Peers(dataSource, database, feed, counts, Peers.PATIENCE);
    }

    @EventListener
    @Order(-1)
    void sayWhereDataIsKept(ApplicationReadyEvent ready) {
        LOG.info(
                "Data is kept in {}",
                DataSources.describe(ready.getApplicationContext().getBean(HikariDataSource.class)));
    }
}
