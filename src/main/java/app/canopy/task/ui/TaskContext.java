package app.canopy.task.ui;

import app.canopy.account.ui.Auth;
import app.canopy.context.Context;
import app.canopy.context.KeyedContext;
import app.canopy.context.Provider;
import app.canopy.context.Store;
import app.canopy.list.ListState;
import app.canopy.list.ui.MyLists;
import app.canopy.shell.Actions;
import app.canopy.shell.Failures;
import app.canopy.shell.Services;
import app.canopy.task.TaskFinder;
import app.canopy.task.TaskPage;
import app.canopy.task.TaskQuery;
import app.canopy.task.Tick;
import app.canopy.task.Window;
import com.vaadin.flow.component.Component;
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
final class TaskContext {
    static final Store<Board, Board.Action> STORE = Store.of("tasks", Board.EMPTY, Board::after);
    static final Context<Board> BOARD = STORE.state();
    static final KeyedContext<UUID, Board.Row> ROWS = BOARD.keyed(Board::rows);

    private TaskContext() {}

    static void install(Component host) {
        Provider.install(host, List.of(STORE.provider()));
        MyLists.CONTEXT.watch(host, lists -> {
            for (Tick tick : lists.ticks()) {
                if (now(host).canTake(tick)) {
                    STORE.dispatch(host, new Board.Ticked(tick));
                }
            }
            Board board = now(host);
            if (!board.revisions().equals(revisions(board, lists))) {
                load(host);
            }
        });
    }

    /** The state to act on, which is the present one even while the inspector shows an earlier one. */
    static Board now(Component from) {
        return STORE.dispatcher().read(from).state();
    }

    static void open(Component from, Optional<TaskQuery> query) {
        if (!now(from).query().equals(query)) {
            // One batch, so that rows which are in both views stay on the page.
            Context.batch(() -> {
                STORE.dispatch(from, new Board.Opened(query));
                load(from);
            });
        }
    }

    static void scroll(Component from, Window window) {
        STORE.dispatch(from, new Board.Scrolled(window));
        load(from);
    }

    /** Makes the next load reach the end, where tasks have just been added. */
    static void makeRoom(Component from, int added) {
        Board board = now(from);
        if (board.page().hasLater() || added > Window.PAGE) {
            STORE.dispatch(from, new Board.Scrolled(Window.END));
        } else if (board.window().edge().isPresent()
                || board.tasks().size() + added > board.window().size()) {
            STORE.dispatch(from, new Board.Scrolled(board.page().withLater()));
        }
    }

    static void load(Component from) {
        Board board = now(from);
        board.query().ifPresent(query -> {
            TaskFinder finder = Services.of(from).finder();
            Map<UUID, Long> revisions = revisions(board, MyLists.CONTEXT.read(from));
            TaskPage page;
            try {
                page = finder.page(Auth.actor(from), query, board.window());
            } catch (RuntimeException e) {
                STORE.dispatch(from, new Board.LoadFailed(Failures.explain(e)));
                return;
            }
            if (page.tasks().isEmpty() && (page.hasEarlier() || page.hasLater())) {
                scroll(from, page.hasEarlier() ? Window.END : Window.START);
            } else {
                STORE.dispatch(from, new Board.Loaded(page, revisions));
            }
        });
    }

    /** An async action, for a write that may touch every task of a long list and so must not hold the session. */
    static <T> void inBackground(Component from, Supplier<T> write, Consumer<T> then) {
        Actions act = Actions.from(from);
        STORE.dispatcher().read(from).dispatchAsync((store, ui) -> {
            store.dispatch(new Board.Busy(true));
            return CompletableFuture.supplyAsync(
                            write, act.services().background().executor())
                    .handleAsync(
                            (result, failure) -> {
                                store.dispatch(new Board.Busy(false));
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

    private static Map<UUID, Long> revisions(Board board, MyLists lists) {
        Stream<ListState> sources = board.query().orElse(null) instanceof TaskQuery.InList in
                ? lists.withId(in.list()).stream()
                : lists.byId().values().stream();
        return sources.collect(Collectors.toMap(state -> state.list().id(), ListState::revision));
    }
}
