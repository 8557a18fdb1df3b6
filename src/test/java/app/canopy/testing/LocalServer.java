package app.canopy.testing;

import app.canopy.Canopy;
import app.canopy.account.ActiveAccount;
import app.canopy.account.Role;
import app.canopy.platform.db.Database;
import com.zaxxer.hikari.HikariDataSource;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Collection;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/** The whole server in this JVM, on a free loopback port, with a clock that the test moves. Its admin is "ada". */
public final class LocalServer implements AutoCloseable {
    public final Services services;
    public final UUID admin;
    public final URI root;

    private final ConfigurableApplicationContext beans;

    public LocalServer(Path dataDir, Clock clock, String... settings) {
        this(new SpringApplicationBuilder(Canopy.class), dataDir, clock, settings);
    }

    /** A server on SQLite whose pool is a {@link WatchedPool}. */
    public static LocalServer watched(Path dataDir, Clock clock) {
        var watching = new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String name) {
                return bean instanceof HikariDataSource pool ? new WatchedPool(pool) : bean;
            }
        };
        return new LocalServer(
                new SpringApplicationBuilder(Canopy.class)
                        .initializers(context -> context.getBeanFactory().addBeanPostProcessor(watching)),
                dataDir,
                clock);
    }

    private LocalServer(SpringApplicationBuilder app, Path dataDir, Clock clock, String... settings) {
        beans = app.initializers((ApplicationContextInitializer<GenericApplicationContext>) context ->
                        context.registerBean("testClock", Clock.class, () -> clock, bean -> bean.setPrimary(true)))
                .run(Stream.concat(
                                Stream.of(
                                        "--server.port=0",
                                        "--canopy.data-dir=" + dataDir,
                                        "--canopy.admin.username=ada",
                                        "--canopy.admin.password=" + Backend.PASSWORD,
                                        "--vaadin.productionMode=true"),
                                Stream.of(settings))
                        .toArray(String[]::new));
        services = Services.in(beans);
        admin = ActiveAccount.invitedOrActive(get(Database.class).sql(), "ada").orElseThrow();
        root = URI.create("http://127.0.0.1:" + beans.getEnvironment().getProperty("local.server.port") + "/");
    }

    public <T> T get(Class<T> type) {
        return beans.getBean(type);
    }

    public <T> Collection<T> all(Class<T> type) {
        return beans.getBeansOfType(type).values();
    }

    /** Adds a user who has chosen {@link Backend#PASSWORD}. */
    public UUID user(String name) {
        return services.enrolment()
                .choosePassword(services.users().invite(admin, name, Role.USER).token(), Backend.PASSWORD, Backend.HOME)
                .id();
    }

    @Override
    public void close() {
        beans.close();
    }
}
