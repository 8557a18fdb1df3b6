package app.canopy.platform;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.Executors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;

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

    @Bean
    Background background() {
        return new Background(Executors.newVirtualThreadPerTaskExecutor());
    }

    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    HikariDataSource dataSource(DataSourceProperties given, Settings settings) {
        String url = given.getUrl();
        if (url != null && !url.isBlank()) {
            return DataSources.at(url, given.getUsername(), given.getPassword());
        }
        return DataSources.sqliteIn(Path.of(settings.dataDir()));
    }

    @Bean
    Database database(HikariDataSource dataSource, ChangeFeed feed) {
        return Database.open(dataSource, feed);
    }

    @EventListener
    @Order(0)
    void sayWhereToGo(ApplicationReadyEvent ready) {
        var context = ready.getApplicationContext();
        LOG.info("Data is kept in {}", DataSources.describe(context.getBean(HikariDataSource.class)));
        LOG.info("Canopy is running at {}", ServerAddress.of(context.getEnvironment()));
    }
}
