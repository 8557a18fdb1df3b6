package app.canopy.platform.jobs;

import java.util.concurrent.Executors;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.DependsOn;

@Configuration(proxyBeanMethods = false)
class JobsConfiguration {
    /** At a stop, its work has to finish before the database closes. */
    @Bean
    @DependsOn("database")
    Background background() {
        return new Background(Executors.newVirtualThreadPerTaskExecutor());
    }
}
