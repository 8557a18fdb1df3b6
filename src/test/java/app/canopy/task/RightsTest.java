package app.canopy.task;

import static app.canopy.schema.Tables.CHANGE_ENTRY;
import static app.canopy.schema.Tables.LIST_ACTION;
import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;
import static app.canopy.schema.Tables.TASK_TAG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import app.canopy.account.Role;
import app.canopy.list.Colour;
import app.canopy.list.ListService;
import app.canopy.list.Membership;
import app.canopy.list.Sharing;
import app.canopy.list.TaskList;
import app.canopy.platform.Refusal;
import app.canopy.schedule.Due;
import app.canopy.task.query.TaskFinder;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.write.Arranging;
import app.canopy.task.write.TaskService;
import app.canopy.task.write.Ticking;
import app.canopy.task.write.Trash;
import java.lang.reflect.Modifier;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RightsTest extends Household {
    /** What calls are aimed at: either real things, or ids that name nothing. */
    private record Aim(TaskList list, Task task, UUID sibling, UUID member, UUID deletedTask, UUID deletedList) {}

    private record Call(String method, Membership needs, BiConsumer<UUID, Aim> run) {}

    private record Read(String method, BiFunction<UUID, Aim, Collection<?>> run) {}

    private Aim real;
    private Aim nothing;
    private UUID viewer;
    private UUID editor;
    private UUID disabled;

    @BeforeEach
    void fillTheList() {
        viewer = member("vic", Membership.VIEWER);
        editor = member("eve", Membership.EDITOR);
        disabled = member("dan", Membership.OWNER);
        Task task = add(home, due("Secret", Due.on(TODAY)).tagged("tag"));
        edit(task, new Edit.Assign(Optional.empty(), Optional.of(disabled)));
        addBelow(task, "Child");
        Task sibling = add(home, due("Sibling", Due.on(TODAY)));
        add(home, due("Later", Due.on(TODAY.plusDays(1))));
        Task deleted = add("Deleted");
        UUID old = backend.list(ada, "Old");
        services.sharing().share(ada, old, "vic", Membership.VIEWER);
        services.sharing().share(ada, old, "eve", Membership.EDITOR);
        services.sharing().share(ada, old, "dan", Membership.OWNER);
        services.lists().delete(ada, old);
        delete(deleted);
        real = new Aim(task.list(), task, sibling.id(), viewer, deleted.id(), old);

        UUID none = UUID.randomUUID();
        var noList = new TaskList(none, Optional.of("None"), Colour.RED, Optional.empty(), false, Membership.OWNER);
        var noTask = new Task(
                none,
                noList,
                Optional.empty(),
                "None",
                false,
                Optional.empty(),
                Priority.NONE,
                List.of(),
                Optional.empty(),
                false,
                new Task.Progress(0, 0),
                1,
                Optional.empty());
        nothing = new Aim(noList, noTask, UUID.randomUUID(), none, none, none);
    }

    @Test
    void aStrangerAnAdminAndADisabledOwnerFindNothingThereAndChangeNothing() {
        UUID stranger = person("sam");
        UUID admin = person("root");
        services.users().setRole(ada, admin, Role.ADMIN);
        reads().forEach(read ->
                assertThat(read.run().apply(disabled, real)).as(read.method()).isNotEmpty());
        UUID departure = services.sharing().leave(editor, home);
        services.users().setDisabled(ada, disabled, true);
        services.users().setDisabled(ada, editor, true);
        String before = everything();

        for (UUID outsider : List.of(stranger, admin, disabled)) {
            for (Call call : calls()) {
                Refusal refusal = refusalOf(call, outsider, real);
                assertThat(refusal.kind()).as(call.method()).isEqualTo(Refusal.Kind.NOT_FOUND);
                assertThat(refusal.getMessage())
                        .as(call.method())
                        .isEqualTo(refusalOf(call, outsider, nothing).getMessage());
            }
            reads().forEach(read -> assertThat(read.run().apply(outsider, real))
                    .as(read.method())
                    .isEmpty());
        }
        assertThat(services.undo().revert(stranger, departure)).isEmpty();
        assertThat(services.undo().revert(admin, departure)).isEmpty();
        assertRefused("refusal.forbidden", () -> services.undo().revert(disabled, departure));
        assertRefused("refusal.forbidden", () -> services.undo().revert(editor, departure));
        assertRefused("refusal.forbidden", () -> backend.list(disabled, "New"));
        assertThat(everything()).isEqualTo(before);
    }

    @Test
    void aViewerChangesNothingAnEditorOnlyTasksAndNobodyTheTasksOfAnArchivedList() {
        Task own = backend.add(viewer, backend.inbox(viewer), "Own").getFirst();
        String before = everything();
        for (Call call : calls()) {
            var kind = call.method().equals("ListService.restore") ? Refusal.Kind.NOT_FOUND : Refusal.Kind.FORBIDDEN;
            if (call.needs() != Membership.VIEWER) {
                assertThat(refusalOf(call, viewer, real).kind())
                        .as(call.method())
                        .isEqualTo(kind);
            }
            if (call.needs() == Membership.OWNER) {
                assertThat(refusalOf(call, editor, real).kind())
                        .as(call.method())
                        .isEqualTo(kind);
            }
        }
        assertRefused("refusal.forbidden", () -> services.arranging().move(viewer, ids(own), home));
        assertRefused(
                "refusal.forbidden",
                () -> services.arranging()
                        .move(viewer, ids(real.task()), own.list().id()));
        assertRefused("refusal.forbidden", () -> services.trash().delete(viewer, ids(own, real.task())));
        assertRefused("list.gone", () -> services.arranging().move(ada, ids(real.task()), UUID.randomUUID()));
        assertRefused(
                "list.gone",
                () -> services.arranging()
                        .move(ada, ids(real.task()), own.list().id()));
        assertThat(everything()).isEqualTo(before);

        services.lists().setArchived(ada, home, true);
        calls().stream()
                .filter(call -> call.needs() == Membership.EDITOR)
                .forEach(call ->
                        assertRefused("list.isArchived", () -> call.run().accept(ada, real)));
    }

    @Test
    void undoNeedsTheRightsThatItsActionWouldNeedNow() {
        UUID own = backend.inbox(disabled);
        List<UUID> onTasks = List.of(
                services.ticking()
                        .setDone(disabled, List.of(real.task), true, UTC)
                        .action(),
                services.arranging()
                        .redate(disabled, ids(real.task), Optional.empty(), UTC)
                        .action(),
                services.trash().delete(disabled, List.of(real.sibling)).action(),
                services.arranging().move(disabled, ids(real.task), own).action());
        List<UUID> onTheList = List.of(
                services.lists().change(disabled, real.list, "Mine", Colour.PINK),
                services.sharing().remove(disabled, home, viewer));

        services.sharing().setMembership(ada, home, disabled, Membership.EDITOR);
        assertUndoRefused("refusal.forbidden", onTheList);
        services.lists().setArchived(ada, home, true);
        assertUndoRefused("list.isArchived", onTasks);
        services.lists().setArchived(ada, home, false);
        services.sharing().setMembership(ada, home, disabled, Membership.VIEWER);
        assertUndoRefused("refusal.forbidden", onTasks);
        services.sharing().remove(ada, home, disabled);
        assertUndoRefused("list.gone", onTasks);
        assertUndoRefused("list.gone", onTheList);
        onTasks.forEach(
                action -> assertThat(services.undo().revert(ada, action)).isEmpty());
    }

    private void assertUndoRefused(String key, List<UUID> actions) {
        String before = everything();
        actions.forEach(action -> assertRefused(key, () -> services.undo().revert(disabled, action)));
        assertThat(everything()).isEqualTo(before);
    }

    @Test
    void theTablesLeaveOutNoPublicMethod() {
        var covered = new HashSet<>(List.of("ListService.create", "ListService.setUp"));
        calls().forEach(call -> covered.add(call.method()));
        reads().forEach(read -> covered.add(read.method()));

        assertThat(covered)
                .containsAll(Stream.of(
                                TaskService.class,
                                Ticking.class,
                                Arranging.class,
                                Trash.class,
                                TaskFinder.class,
                                ListService.class,
                                Sharing.class)
                        .flatMap(service -> Stream.of(service.getDeclaredMethods()))
                        .filter(method ->
                                Modifier.isPublic(method.getModifiers()) && !Modifier.isStatic(method.getModifiers()))
                        .map(method -> method.getDeclaringClass().getSimpleName() + "." + method.getName())
                        .toList());
    }

    private List<Call> calls() {
        var drafts = List.of(Draft.titled("New"));
        var tasks = services.tasks();
        var ticking = services.ticking();
        var arranging = services.arranging();
        var trash = services.trash();
        var lists = services.lists();
        var sharing = services.sharing();
        return List.of(
                editing("TaskService.add", (who, at) -> tasks.add(who, at.list.id(), drafts)),
                editing("TaskService.addSubtasks", (who, at) -> tasks.addSubtasks(who, at.task.id(), drafts)),
                editing("TaskService.edit", (who, at) -> tasks.edit(who, at.task.id(), new Edit.AddQuantity(1))),
                editing("Ticking.setDone", (who, at) -> ticking.setDone(who, List.of(at.task), true, UTC)),
                editing("Ticking.setAllDone", (who, at) -> ticking.setAllDone(who, at.list.id(), true, UTC)),
                editing("Arranging.place", (who, at) -> arranging.place(who, at.task.id(), at.sibling, false)),
                editing("Arranging.move", (who, at) -> arranging.move(who, ids(at.task), at.list.id())),
                editing("Arranging.redate", (who, at) -> arranging.redate(who, ids(at.task), Optional.empty(), UTC)),
                editing("Trash.delete", (who, at) -> trash.delete(who, ids(at.task))),
                editing("Trash.clear", (who, at) -> trash.clear(who, at.list.id(), Filter.ALL)),
                editing("Trash.restore", (who, at) -> trash.restore(who, at.deletedTask)),
                owning("ListService.change", (who, at) -> lists.change(who, at.list, "Mine", Colour.PINK)),
                owning("ListService.setArchived", (who, at) -> lists.setArchived(who, at.list.id(), true)),
                owning("ListService.delete", (who, at) -> lists.delete(who, at.list.id())),
                owning("ListService.restore", (who, at) -> lists.restore(who, at.deletedList)),
                owning("Sharing.share", (who, at) -> sharing.share(who, at.list.id(), "sam", Membership.OWNER)),
                owning(
                        "Sharing.setMembership",
                        (who, at) -> sharing.setMembership(who, at.list.id(), at.member, Membership.OWNER)),
                owning("Sharing.remove", (who, at) -> sharing.remove(who, at.list.id(), at.member)),
                new Call("ListService.reorder", Membership.VIEWER, (who, at) -> lists.reorder(who, at.list.id(), true)),
                new Call("Sharing.leave", Membership.VIEWER, (who, at) -> sharing.leave(who, at.list.id())));
    }

    private List<Read> reads() {
        TaskFinder finder = services.finder();
        var today = new TaskQuery.Today(TODAY, UTC);
        ZonedDateTime now = clock.instant().atZone(UTC);
        Stream<Read> pages = Stream.of(
                        new TaskQuery.InList(home, Filter.ALL),
                        new TaskQuery.Subtasks(real.task.id()),
                        today,
                        new TaskQuery.Upcoming(TODAY, UTC),
                        new TaskQuery.AssignedToMe(UTC),
                        new TaskQuery.Tagged("tag", UTC),
                        new TaskQuery.Search("secret"),
                        new TaskQuery.Trash())
                .map(query -> new Read("TaskFinder.page", (who, at) -> titles(who, query)));
        Stream<Read> others = Stream.of(
                new Read(
                        "TaskFinder.details",
                        (who, at) -> finder.details(who, at.task.id()).stream().toList()),
                new Read(
                        "TaskFinder.dueToday",
                        (who, at) -> finder.dueToday(who, today).lists().keySet()),
                new Read("TaskFinder.tags", (who, at) -> finder.tags(who)),
                new Read("TaskFinder.cameDue", (who, at) -> finder.cameDue(who, now.minusDays(1), now, 9)),
                new Read("TaskFinder.assignedSince", (who, at) -> finder.assignedSince(who, Instant.EPOCH, 9)),
                new Read(
                        "ListService.lists",
                        (who, at) -> services.lists().lists(who).stream()
                                .filter(state -> !state.list().isInbox())
                                .toList()),
                new Read("ListService.deleted", (who, at) -> services.lists().deleted(who)),
                new Read("Sharing.members", (who, at) -> services.sharing().members(who, at.list.id())));
        return Stream.concat(pages, others).toList();
    }

    private static Call editing(String method, BiConsumer<UUID, Aim> run) {
        return new Call(method, Membership.EDITOR, run);
    }

    private static Call owning(String method, BiConsumer<UUID, Aim> run) {
        return new Call(method, Membership.OWNER, run);
    }

    private static Refusal refusalOf(Call call, UUID who, Aim aim) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> call.run().accept(who, aim));
        assertThat(refusal).as(call.method()).isNotNull();
        return refusal;
    }

    private String everything() {
        return Stream.<Table<?>>of(TASK_LIST, LIST_MEMBER, TASK, TASK_TAG, LIST_ACTION, CHANGE_ENTRY)
                .map(table ->
                        sql().selectFrom(table).orderBy(table.fields()).fetch().formatCSV())
                .collect(Collectors.joining());
    }
}
