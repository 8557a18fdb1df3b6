package app.canopy.task.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.account.ui.Auth;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.flag.Flag;
import app.canopy.flag.Flags;
import app.canopy.flag.ui.FeatureFlags;
import app.canopy.list.ui.ListServices;
import app.canopy.list.ui.MyLists;
import app.canopy.task.TaskDetails;
import app.canopy.task.query.DueToday;
import app.canopy.task.query.TaskPage;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.query.Window;
import app.canopy.task.ui.state.ShownTasks;
import app.canopy.task.ui.state.TaskContext;
import app.canopy.task.ui.state.TaskProviders;
import app.canopy.task.ui.state.TaskServices;
import app.canopy.testing.Backend;
import app.canopy.testing.Services;
import app.canopy.ui.PlatformServices;
import com.vaadin.flow.component.html.Div;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;

/** What one user's tab on one server holds, kept by the app's own providers. Context lets many share a UI. */
final class Tab extends Div {

    private static final TaskQuery.Today TODAY = new TaskQuery.Today(RandomActions.TODAY, RandomActions.ZONE);
    private static final Context<TaskQuery.Today> DAY = Context.required("day");
    private static final Context<DueToday> DUE = Context.required("due");
    private static final Context<Optional<TaskDetails>> DETAILS = Context.required("details");

    private final transient Backend server;
    private final UUID user;
    private final UUID openTask;

    Tab(Backend server, UUID user, UUID openTask) {
        this.server = server;
        this.user = user;
        this.openTask = openTask;

        Provider.install(
                this,
                List.of(
                        Provider.of(PlatformServices.CONTEXT, server.get(PlatformServices.class)),
                        Provider.of(ListServices.CONTEXT, server.get(ListServices.class)),
                        Provider.of(TaskServices.CONTEXT, server.get(TaskServices.class)),
                        Provider.of(Auth.ID, Optional.of(user)),
                        Provider.of(FeatureFlags.CONTEXT, new Flags(Map.of(Flag.SHOPPING_LISTS, "on"))),
                        MyLists.provider(),
                        Provider.of(DAY, TODAY),
                        TaskProviders.dueToday(DUE, DAY),
                        TaskProviders.details(DETAILS, openTask)));
        TaskContext.install(this);
        DUE.watch(this, due -> {});
        DETAILS.watch(this, details -> {});
    }

    void scroll(Random random) {
        TaskPage page = TaskContext.now(this).page();
        TaskContext.scroll(
                this,
                switch (random.nextInt(5)) {
                    case 0 -> Window.END;
                    case 1 -> page.withLater();
                    case 2 -> page.withEarlier();
                    case 3 ->
                        new Window(
                                random.nextBoolean(),
                                page.cursors().stream()
                                        .skip(page.cursors().size() / 2)
                                        .findFirst(),
                                8);
                    default -> new Window(random.nextBoolean(), Optional.empty(), 8);
                });
    }

    /** A window that has lost rows may be shorter than when it is read, and then equals the read of a window that long. */
    void assertIsCurrent() {
        Services services = server.services;
        ShownTasks shown = TaskContext.now(this);
        TaskPage page = shown.page();
        Window window = shown.window();
        boolean goesOn = window.forward() ? page.hasLater() : page.hasEarlier();
        TaskPage fresh = services.finder()
                .page(
                        user,
                        shown.query().orElseThrow(),
                        goesOn
                                ? new Window(
                                        window.forward(),
                                        window.edge(),
                                        page.tasks().size())
                                : window);
        String what = shown.query() + " in " + window;

        assertThat(shown.problem()).isEmpty();
        assertThat(page.tasks()).as(what).isEqualTo(fresh.tasks());
        assertThat(page.cursors())
                .as(what)
                .usingElementComparator(Comparator.naturalOrder())
                .isEqualTo(fresh.cursors());
        assertThat(List.of(page.hasEarlier(), page.hasLater()))
                .as(what)
                .containsExactly(fresh.hasEarlier(), fresh.hasLater());
        MyLists lists = MyLists.CONTEXT.read(this);
        assertThat(lists.lists().stream().map(list -> lists.withId(list.id()).orElseThrow()))
                .containsExactlyElementsOf(services.lists().lists(user));
        assertThat(DUE.read(this)).isEqualTo(services.finder().dueToday(user, TODAY));
        assertThat(DETAILS.read(this)).isEqualTo(services.finder().details(user, openTask));
    }
}
