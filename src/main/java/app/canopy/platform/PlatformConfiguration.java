package app.canopy.platform;

import com.zaxxer.hikari.HikariDataSource;
import java.time.Clock;
import java.util.concurrent.Executors;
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
class PlatformConfiguration {

    private static final Logger LOG = LoggerFactory.getLogger(PlatformConfiguration.class);

    @Bean
    Clock clock() {
        return Clock.systemUTC();
    }

    @Bean
    ChangeFeed changeFeed() {
        return new ChangeFeed();
    }

    @Bean(initMethod = "start")
    Minutes minutes(ChangeFeed feed) {
        return new Minutes(feed);
    }

    /** At a stop, its work has to finish before the database closes. */
    @Bean
    @DependsOn("database")
    Background background() {
        return new Background(Executors.newVirtualThreadPerTaskExecutor());
    }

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
    @Order(0)
    void sayWhereToGo(ApplicationReadyEvent ready) {
        var context = ready.getApplicationContext();
        LOG.info("Data is kept in {}", DataSources.describe(context.getBean(HikariDataSource.class)));
        LOG.info("Canopy is running at {}", ServerAddress.of(context.getEnvironment()));
    }
}
