package app.canopy.task.ui.state;

import app.canopy.account.ui.Actions;
import app.canopy.account.ui.Auth;
import app.canopy.change.Revision;
import app.canopy.context.Context;
import app.canopy.context.KeyedContext;
import app.canopy.context.Provider;
import app.canopy.context.Store;
import app.canopy.list.ListState;
import app.canopy.list.ui.MyLists;
import app.canopy.task.query.TaskFinder;
import app.canopy.task.query.TaskPage;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.query.Window;
import app.canopy.ui.Failures;
import app.canopy.ui.PlatformServices;
import com.vaadin.flow.component.Component;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The task store, and the actions that load it. Every write comes back through here, in the tab that made it too. */
public final class TaskContext {
    public static final Store<ShownTasks, ShownTasks.Action> STORE =
            Store.of("tasks", ShownTasks.EMPTY, ShownTasks::after);
    public static final Context<ShownTasks> SHOWN = STORE.state();
    public static final KeyedContext<UUID, ShownTasks.Row> ROWS = SHOWN.keyed(ShownTasks::rows);

    private TaskContext() {}

    public static void install(Component host) {
        Provider.install(host, List.of(STORE.provider()));
        MyLists.CONTEXT.watch(host, lists -> catchUp(host, lists));
    }

    /** The state to act on, which is the present one even while the inspector shows an earlier one. */
    public static ShownTasks now(Component from) {
        return STORE.dispatcher().read(from).state();
    }

    public static void open(Component from, Optional<TaskQuery> query) {
        if (!now(from).query().equals(query)) {
            // One batch, so that rows which are in both views stay on the page.
            Context.batch(() -> {
                STORE.dispatch(from, new ShownTasks.Opened(query));
                load(from);
            });
        }
    }

    public static void scroll(Component from, Window window) {
        STORE.dispatch(from, new ShownTasks.Scrolled(window));
        load(from);
    }

    /** Makes the window reach the end, where tasks have just been added. */
    public static void makeRoom(Component from, int added) {
        ShownTasks shown = now(from);
        if (shown.page().hasLater() || added > Window.PAGE) {
            scroll(from, Window.END);
        } else if (shown.window().edge().isPresent()
                || shown.tasks().size() + added > shown.window().size()) {
            STORE.dispatch(from, new ShownTasks.Scrolled(shown.page().withLater()));
        }
    }

    public static void load(Component from) {
        ShownTasks shown = now(from);
        shown.query().ifPresent(query -> {
            TaskFinder finder = TaskServices.of(from).finder();
            Map<UUID, Long> revisions = revisions(shown, MyLists.CONTEXT.read(from));
            TaskPage page;
            try {
                page = finder.page(Auth.actor(from), query, shown.window());
            } catch (RuntimeException e) {
                STORE.dispatch(from, new ShownTasks.LoadFailed(Failures.explain(e)));
                return;
            }
            if (page.tasks().isEmpty() && (page.hasEarlier() || page.hasLater())) {
                scroll(from, page.hasEarlier() ? Window.END : Window.START);
            } else {
                STORE.dispatch(from, new ShownTasks.Loaded(page, revisions));
            }
        });
    }

    /** An async action, for a write that may touch every task of a long list and so must not hold the session. */
    static <T> void inBackground(Component from, Supplier<T> write, Consumer<T> then) {
        Actions act = Actions.from(from);
        STORE.dispatcher().read(from).dispatchAsync((store, ui) -> {
            store.dispatch(new ShownTasks.Busy(true));
            return CompletableFuture.supplyAsync(
                            write, PlatformServices.of(from).background().executor())
                    .handleAsync(
                            (result, failure) -> {
                                store.dispatch(new ShownTasks.Busy(false));
                                if (failure == null) {
                                    then.accept(result);
                                } else {
                                    act.failed(failure);
                                }
                                return true;
                            },
                            ui);
        });
    }

    /** Applies the deltas of what has happened, and reads again only if that cannot be done. */
    private static void catchUp(Component host, MyLists lists) {
        ShownTasks shown = now(host);
        Map<UUID, Long> wanted = revisions(shown, lists);
        if (shown.query().isEmpty() || shown.revisions().equals(wanted)) {
            return;
        }
        Optional<TaskPage> page;
        try {
            page = stepsBetween(shown.revisions(), wanted, lists.steps())
                    .flatMap(steps -> TaskServices.of(host)
                            .updates()
                            .page(Auth.actor(host), shown.query().get(), shown.window(), shown.page(), steps));
        } catch (RuntimeException e) {
            STORE.dispatch(host, new ShownTasks.LoadFailed(Failures.explain(e)));
            return;
        }
        page.ifPresentOrElse(current -> STORE.dispatch(host, new ShownTasks.Loaded(current, wanted)), () -> load(host));
    }

    /** Empty if there is a gap. */
    private static Optional<List<Revision>> stepsBetween(
            Map<UUID, Long> from, Map<UUID, Long> to, List<Revision> known) {
        var reached = new HashMap<>(from);
        var steps = new ArrayList<Revision>();
        for (Revision step : known) {
            if (reached.replace(step.list(), step.number() - 1, step.number())) {
                steps.add(step);
            }
        }
        return reached.equals(to) ? Optional.of(steps) : Optional.empty();
    }

    private static Map<UUID, Long> revisions(ShownTasks shown, MyLists lists) {
        Stream<ListState> sources = shown.query().orElse(null) instanceof TaskQuery.InList in
                ? lists.withId(in.list()).stream()
                : lists.byId().values().stream();
        return sources.collect(Collectors.toMap(state -> state.list().id(), ListState::revision));
    }
}
