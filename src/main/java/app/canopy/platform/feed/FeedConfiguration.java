package app.canopy.platform.feed;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class FeedConfiguration {
    @Bean
    ChangeFeed changeFeed() {
        return new ChangeFeed();
    }

    @Bean(initMethod = "start")
    Minutes minutes(ChangeFeed feed) {
        return new Minutes(feed);
    }
}
