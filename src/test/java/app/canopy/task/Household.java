package app.canopy.task;

import static app.canopy.schema.Tables.ACCOUNT;

import app.canopy.account.Role;
import app.canopy.change.Applied;
import app.canopy.list.Colour;
import app.canopy.list.Membership;
import app.canopy.list.Tally;
import app.canopy.list.undo.Reverted;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.schedule.Schedule;
import app.canopy.task.query.TaskPage;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.query.Window;
import app.canopy.task.write.Ticking;
import app.canopy.testing.OnBothDatabases;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.junit.jupiter.api.BeforeEach;

/** People with a list between them, and short ways to say what they do. */
public abstract class Household extends OnBothDatabases {
    protected static final ZoneId UTC = ZoneId.of("UTC");
    protected static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    protected static final LocalDate TODAY = LocalDate.parse("2031-07-16");

    /** Ada's. */
    protected UUID home;

    @BeforeEach
    final void makeList() {
        home = backend.list(ada, "Home");
    }

    protected DSLContext sql() {
        return backend.get(Database.class).sql();
    }

    /** Skips choosing a password, whose hashing is slow on purpose. */
    protected UUID person(String name) {
        UUID id = services.users().invite(ada, name, Role.USER).account().id();
        sql().update(ACCOUNT)
                .set(ACCOUNT.PASSWORD_HASH, "unusable")
                .where(ACCOUNT.ID.eq(id))
                .execute();
        return id;
    }

    protected UUID member(String name, Membership membership) {
        UUID id = person(name);
        services.sharing().share(ada, home, name, membership);
        return id;
    }

    protected UUID shop(String currency) {
        return services.lists()
                .create(ada, "Shop", Colour.RED, Optional.of(Currency.getInstance(currency)))
                .id();
    }

    protected Task add(String title) {
        return add(home, Draft.titled(title));
    }

    protected Task add(UUID list, Draft draft) {
        return services.tasks().add(ada, list, List.of(draft)).getFirst();
    }

    protected Task addBelow(Task parent, String title) {
        return services.tasks()
                .addSubtasks(ada, parent.id(), List.of(Draft.titled(title)))
                .getFirst();
    }

    protected Task edit(Task task, Edit edit) {
        return services.tasks().edit(ada, task.id(), edit).task();
    }

    protected Task reread(Task task) {
        return services.finder().details(ada, task.id()).orElseThrow().task();
    }

    protected Ticking.Ticked tick(Task... tasks) {
        return services.ticking().setDone(ada, List.of(tasks), true, UTC);
    }

    protected Applied delete(Task... tasks) {
        return services.trash().delete(ada, ids(tasks));
    }

    protected Reverted undo(Applied applied) {
        return undo(ada, applied);
    }

    protected Reverted undo(Ticking.Ticked ticked) {
        return undo(ada, ticked);
    }

    protected Reverted undo(UUID user, Applied applied) {
        return services.undo().revert(user, applied.action()).orElseThrow();
    }

    protected Reverted undo(UUID user, Ticking.Ticked ticked) {
        return services.undo().revert(user, ticked.action()).orElseThrow();
    }

    /** For a race: an Undo that comes second counts as refused. */
    protected void undoOrLose(UUID user, UUID action) {
        if (services.undo()
                .revert(user, action)
                .filter(Reverted::changedAnything)
                .isEmpty()) {
            throw Refusal.conflict("undo.nothing");
        }
    }

    protected List<String> titles(Filter filter) {
        return titles(ada, new TaskQuery.InList(home, filter));
    }

    protected List<String> titles(UUID user, TaskQuery query) {
        return titles(services.finder().page(user, query, new Window(true, Optional.empty(), Window.MAX_SIZE)));
    }

    protected Tally tally(UUID list) {
        return services.lists().lists(ada).stream()
                .filter(state -> state.list().id().equals(list))
                .findFirst()
                .orElseThrow()
                .tally();
    }

    protected static List<String> titles(TaskPage page) {
        return page.tasks().stream().map(Task::title).toList();
    }

    protected static List<UUID> ids(Task... tasks) {
        return Stream.of(tasks).map(Task::id).toList();
    }

    protected static Draft due(String title, Due due) {
        return new Draft(title, Optional.of(Schedule.of(due, null)), Priority.NONE, List.of(), 1);
    }

    protected static Draft repeating(String title, Due due, String rule) {
        return new Draft(title, Optional.of(Schedule.of(due, new Repeat(rule, false))), Priority.NONE, List.of(), 1);
    }

    protected static Due on(String date) {
        return Due.on(LocalDate.parse(date));
    }

    protected static Due at(String dateAndTime, ZoneId zone) {
        LocalDateTime moment = LocalDateTime.parse(dateAndTime);
        return Due.at(moment.toLocalDate(), moment.toLocalTime(), zone);
    }
}
