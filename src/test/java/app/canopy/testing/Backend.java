package app.canopy.testing;

import app.canopy.account.ActiveAccount;
import app.canopy.account.Caller;
import app.canopy.account.Role;
import app.canopy.account.signin.SignIn;
import app.canopy.list.Colour;
import app.canopy.list.ListState;
import app.canopy.list.TaskList;
import app.canopy.list.idempotency.IdempotentWrites;
import app.canopy.list.idempotency.KeyedRequest;
import app.canopy.list.idempotency.ReplyFormat;
import app.canopy.list.idempotency.ReplyPart;
import app.canopy.platform.Secrets;
import app.canopy.platform.Settings;
import app.canopy.platform.db.Database;
import app.canopy.platform.feed.ChangeFeed;
import app.canopy.platform.feed.Minutes;
import app.canopy.platform.jobs.Background;
import app.canopy.task.Draft;
import app.canopy.task.Filter;
import app.canopy.task.Task;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.query.Window;
import com.zaxxer.hikari.HikariDataSource;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.security.crypto.password.PasswordEncoder;

/** The real services on a real database, without a web server. Background work runs on the calling thread. */
public final class Backend implements AutoCloseable {
    public static final String PASSWORD = "mossy kettle drums softly";

    public static final Caller HOME = new Caller("192.0.2.1", "Firefox, Linux");

    private static final List<String> COMPONENTS = components();

    public final WatchedPool pool;
    public final AnnotationConfigApplicationContext beans = new AnnotationConfigApplicationContext();
    public final Services services;

    /** The first admin, "ada". */
    public final UUID admin;

    private List<Runnable> held;

    public Backend(HikariDataSource database, Clock clock) {
        this(database, clock, Map.of());
    }

    /** Takes settings without their {@code canopy.} prefix. */
    public Backend(HikariDataSource database, Clock clock, Map<String, String> settings) {
        pool = new WatchedPool(database);
        var feed = new ChangeFeed();
        var given = new HashMap<>(Map.of("admin.username", "ada", "admin.password", PASSWORD));
        given.putAll(settings);
        beans.registerBean(
                Settings.class,
                () -> new Binder(new MapConfigurationPropertySource(given)).bindOrCreate("", Settings.class));
        beans.registerBean(Clock.class, () -> clock);
        beans.registerBean(PasswordEncoder.class, RememberedHash::new);
        beans.registerBean(ChangeFeed.class, () -> feed);
        beans.registerBean(
                Background.class,
                () -> new Background(work -> {
                    if (held == null) {
                        work.run();
                    } else {
                        held.add(work);
                    }
                }));
        beans.registerBean(HikariDataSource.class, () -> pool);
        beans.registerBean(Database.class, () -> Database.open(pool, feed));
        COMPONENTS.forEach(name -> beans.registerBeanDefinition(
                name, new org.springframework.beans.factory.support.RootBeanDefinition(name)));
        beans.refresh();
        services = Services.in(beans);
        admin = ActiveAccount.invitedOrActive(get(Database.class).sql(), "ada").orElse(null);
    }

    public <T> T get(Class<T> type) {
        return beans.getBean(type);
    }

    /** Adds a user who has chosen {@link #PASSWORD}. */
    public UUID user(String name) {
        return user(name, Role.USER);
    }

    public UUID user(String name, Role role) {
        return services.enrolment()
                .choosePassword(services.users().invite(admin, name, role).token(), PASSWORD, HOME)
                .id();
    }

    public SignIn signIn(UUID user, SignIn.Kind kind) {
        String name = services.accounts().own(user).orElseThrow().username();
        return services.signIns()
                .signIn(name, PASSWORD, HOME, kind)
                .orElseThrow()
                .signIn();
    }

    public UUID inbox(UUID user) {
        return services.lists().lists(user).stream()
                .map(ListState::list)
                .filter(TaskList::isInbox)
                .findFirst()
                .orElseThrow()
                .id();
    }

    public UUID list(UUID owner, String name) {
        return services.lists()
                .create(owner, name, Colour.BLUE, Optional.empty())
                .id();
    }

    public List<Task> add(UUID user, UUID list, String... titles) {
        return services.tasks()
                .add(user, list, Stream.of(titles).map(Draft::titled).toList());
    }

    /** Adds a task as a program does that sends an idempotency key, so that the key and its reply are stored. */
    public void addWithKey(UUID user, UUID list, String title) {
        record Added(UUID id) {}
        get(IdempotentWrites.class)
                .once(
                        Optional.of(new KeyedRequest(user, title, Secrets.hash(title))),
                        ReplyFormat.whole(Added.class, added -> ReplyPart.ofTask(added, list, added.id)),
                        () -> new Added(add(user, list, title).getFirst().id()));
    }

    /** The titles of the first tasks of a list, in order. */
    public List<String> titles(UUID user, UUID list) {
        return services
                .finder()
                .page(user, new TaskQuery.InList(list, Filter.ALL), new Window(true, Optional.empty(), Window.MAX_SIZE))
                .tasks()
                .stream()
                .map(Task::title)
                .toList();
    }

    /** Makes background work wait for {@link #releaseBackground}. */
    public void holdBackground() {
        held = new ArrayList<>();
    }

    public void releaseBackground() {
        List<Runnable> waiting = held;
        held = null;
        waiting.forEach(Runnable::run);
    }

    /** Does what the start of a minute does on a running server. */
    public void tickMinute() {
        get(Database.class).write(transaction -> transaction.changed(Minutes.TOPIC));
    }

    @Override
    public void close() {
        beans.close();
        pool.close();
    }

    /** Every component but the configurations and controllers, which set up the server around them. */
    private static List<String> components() {
        var scanner = new ClassPathScanningCandidateComponentProvider(true);
        scanner.addExcludeFilter(new AnnotationTypeFilter(Configuration.class));
        scanner.addExcludeFilter(
                (type, all) -> type.getClassMetadata().getClassName().contains(".api."));
        return scanner.findCandidateComponents("app.canopy").stream()
                .map(BeanDefinition::getBeanClassName)
                .toList();
    }
}
