package app.canopy.security;

import static app.canopy.account.Role.ADMIN;
import static app.canopy.account.Role.MODERATOR;
import static app.canopy.account.Role.USER;
import static app.canopy.testing.Backend.HOME;
import static app.canopy.testing.Backend.PASSWORD;
import static java.time.ZoneOffset.UTC;

import app.canopy.account.Role;
import app.canopy.account.management.UserAdministration;
import app.canopy.account.password.PasswordChecks;
import app.canopy.account.signin.SignIn;
import app.canopy.account.token.Access;
import app.canopy.account.token.PersonalTokens;
import app.canopy.admin.AdminReports;
import app.canopy.admin.backup.Backups;
import app.canopy.change.ChangeLog;
import app.canopy.change.Revision;
import app.canopy.flag.Flag;
import app.canopy.flag.FlagRule;
import app.canopy.list.Colour;
import app.canopy.list.Membership;
import app.canopy.list.TaskList;
import app.canopy.platform.db.Database;
import app.canopy.platform.language.Language;
import app.canopy.task.Destination;
import app.canopy.task.Draft;
import app.canopy.task.Edit;
import app.canopy.task.Filter;
import app.canopy.task.Task;
import app.canopy.task.TaskDetails;
import app.canopy.task.query.DueToday;
import app.canopy.task.query.TaskFeed;
import app.canopy.task.query.TaskListing;
import app.canopy.task.query.TaskPage;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.query.TaskStream;
import app.canopy.task.query.TaskUpdates;
import app.canopy.task.query.Window;
import app.canopy.task.store.TaskDeltas;
import app.canopy.task.write.BulkTasks;
import app.canopy.task.write.TaskPatches;
import app.canopy.task.write.Ticking;
import app.canopy.testing.Backend;
import app.canopy.testing.Services;
import app.canopy.transfer.Exports;
import app.canopy.transfer.Imports;
import app.canopy.transfer.Preview;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.ImportFile;
import app.canopy.transfer.write.ExportFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Every service call, aimed at one user's own things, in an order in which that user can make them all. */
final class ServiceCalls {
    /** A call is served if it is not refused and, if it reads, finds something. */
    record Row(String name, Role lowest, Predicate<UUID> served) {}

    final List<Row> rows = new ArrayList<>();

    private final Backend backend;
    private final Services services;
    private final UUID owner;
    private final UUID friend;
    private final ZonedDateTime now;

    ServiceCalls(Backend backend, UUID owner, Clock clock) {
        this.backend = backend;
        this.services = backend.services;
        this.owner = owner;
        this.friend = backend.user("friend");
        this.now = clock.instant().atZone(UTC);
        tasks();
        lists();
        transfers();
        programs();
        backups();
        administration();
        account();
    }

    private void tasks() {
        UUID list = backend.list(owner, "Tasks");
        UUID inbox = backend.inbox(owner);
        Task task = services.tasks()
                .add(owner, list, List.of(Draft.titled("Task").tagged("tag").dueByDefault(now.toLocalDate())))
                .getFirst();
        List<UUID> ids = List.of(task.id());
        List<Task> others = backend.add(owner, list, "Sibling", "Deleted", "Also deleted", "Ticked");
        services.trash().delete(owner, List.of(others.get(1).id()));
        services.trash().delete(owner, List.of(others.get(2).id()));
        Ticking.Ticked ticks = services.ticking().setDone(owner, List.of(others.get(3)), true, UTC);
        services.sharing().share(owner, list, "friend", Membership.EDITOR);
        services.tasks().edit(friend, task.id(), new Edit.Assign(Optional.empty(), Optional.of(owner)));
        var today = new TaskQuery.Today(now.toLocalDate(), UTC);

        reads(
                "TaskFinder.page",
                USER,
                actor -> services.finder().page(actor, today, Window.START).tasks());
        reads(
                "TaskFinder.details",
                USER,
                actor -> services.finder().details(actor, task.id()).stream().toList());
        rows.add(new Row(
                "TaskFinder.dueToday",
                USER,
                actor -> services.finder().dueToday(actor, today).count() > 0));
        TaskUpdates updates = backend.get(TaskUpdates.class);
        // A revision is for those who could read the list when it was made.
        Supplier<List<Revision>> latest = () -> {
            backend.add(friend, list, "News");
            return List.of(new ChangeLog(backend.get(Database.class).sql())
                    .latest(list)
                    .orElseThrow());
        };
        TaskDetails details = services.finder().details(owner, task.id()).orElseThrow();
        reads(
                "TaskDeltas.of",
                USER,
                actor -> backend.get(TaskDeltas.class).of(actor, latest.get().getFirst()).stream()
                        .toList());
        reads(
                "TaskUpdates.page",
                USER,
                actor -> updates.page(actor, today, Window.START, TaskPage.EMPTY, latest.get()).stream()
                        .toList());
        reads(
                "TaskUpdates.dueToday",
                USER,
                actor -> updates.dueToday(actor, today, new DueToday(Map.of(), true), latest.get()).stream()
                        .toList());
        reads(
                "TaskUpdates.details",
                USER,
                actor -> updates.details(actor, details, latest.get()).stream().toList());
        reads(
                "TaskFeed.changes",
                USER,
                actor -> backend.get(TaskFeed.class).changes(actor, list, Optional.empty(), 9).stream()
                        .toList());
        reads("TaskFinder.tags", USER, services.finder()::tags);
        reads("TaskFinder.cameDue", USER, actor -> services.finder().cameDue(actor, now.minusDays(1), now, 9));
        reads("TaskFinder.assignedSince", USER, actor -> services.finder().assignedSince(actor, Instant.EPOCH, 9));
        does("TaskService.add", USER, actor -> services.tasks().add(actor, list, List.of(Draft.titled("New"))));
        does(
                "TaskService.addSubtasks",
                USER,
                actor -> services.tasks().addSubtasks(actor, task.id(), List.of(Draft.titled("New"))));
        does(
                "TaskService.edit",
                USER,
                actor -> services.tasks().edit(actor, task.id(), new Edit.Rename("Task", "Renamed")));
        reads(
                "Undo.revert",
                USER,
                actor -> services.undo().revert(actor, ticks.action()).stream().toList());
        reads(
                "Undo.stepForward",
                USER,
                actor -> services.undo().stepForward(actor).stream().toList());
        reads(
                "Undo.stepBack",
                USER,
                actor -> services.undo().stepBack(actor).stream().toList());
        does("Ticking.setDone", USER, actor -> services.ticking().setDone(actor, List.of(task), true, UTC));
        does("Ticking.setAllDone", USER, actor -> services.ticking().setAllDone(actor, list, false, UTC));
        does(
                "Arranging.place",
                USER,
                actor -> services.arranging()
                        .place(actor, task.id(), others.getFirst().id(), false));
        does("Arranging.redate", USER, actor -> services.arranging().redate(actor, ids, Optional.empty(), UTC));
        does("Arranging.move", USER, actor -> services.arranging().move(actor, ids, inbox));
        does(
                "Trash.restore",
                USER,
                actor -> services.trash().restore(actor, others.get(2).id()));
        does("Trash.delete", USER, actor -> services.trash().delete(actor, ids));
        does("Trash.clear", USER, actor -> services.trash().clear(actor, list, Filter.ALL));
    }

    private void lists() {
        TaskList list = services.lists().create(owner, "List", Colour.RED, Optional.empty());
        UUID deleted = backend.list(owner, "Deleted");
        services.lists().delete(owner, deleted);
        UUID friends = backend.list(friend, "Friend's");
        services.sharing()
                .share(
                        friend,
                        friends,
                        services.accounts().own(owner).orElseThrow().username(),
                        Membership.VIEWER);

        reads("ListService.lists", USER, services.lists()::lists);
        reads("ListService.deleted", USER, services.lists()::deleted);
        reads("Sharing.members", USER, actor -> services.sharing().members(actor, list.id()));
        does("ListService.create", USER, actor -> backend.list(actor, "New"));
        does("ListService.change", USER, actor -> services.lists().change(actor, list, "Renamed", Colour.BLUE));
        does("ListService.reorder", USER, actor -> services.lists().reorder(actor, list.id(), true));
        does("Sharing.share", USER, actor -> services.sharing().share(actor, list.id(), "friend", Membership.VIEWER));
        does(
                "Sharing.setMembership",
                USER,
                actor -> services.sharing().setMembership(actor, list.id(), friend, Membership.EDITOR));
        does("Sharing.remove", USER, actor -> services.sharing().remove(actor, list.id(), friend));

        does("Sharing.leave", USER, actor -> services.sharing().leave(actor, friends));
        does("ListService.setArchived", USER, actor -> services.lists().setArchived(actor, list.id(), true));
        does("ListService.delete", USER, actor -> services.lists().delete(actor, list.id()));
        does("ListService.restore", USER, actor -> services.lists().restore(actor, deleted));
    }

    private void transfers() {
        Imports imports = backend.get(Imports.class);
        ImportFile file = ImportFile.of("tasks.txt", "One\nTwo\n".getBytes(StandardCharsets.UTF_8));
        Preview preview = imports.preview(owner, file, Answers.NONE);
        var targets = imports.defaultTargets(owner, preview);
        UUID earlier = imports.run(owner, imports.preview(owner, file, Answers.NONE), targets, written -> {})
                .receipt()
                .id();

        BulkTasks bulk = backend.get(BulkTasks.class);
        UUID inbox = backend.inbox(owner);

        UUID mark = UUID.randomUUID();

        Supplier<List<BulkTasks.Batch>> batches = () -> List.of(new BulkTasks.Batch(
                new Destination.Existing(inbox),
                imports.preview(owner, file, Answers.NONE).tasks()));
        List<BulkTasks.Batch> more = batches.get();
        bulk.add(owner, mark, Instant.EPOCH, batches.get(), written -> {}, (transaction, filled) -> {});

        does("TaskStream.forEach", USER, actor -> backend.get(TaskStream.class).forEach(actor, inbox, task -> {}));
        does(
                "BulkTasks.add",
                USER,
                actor -> bulk.add(
                        actor, UUID.randomUUID(), Instant.EPOCH, more, written -> {}, (transaction, filled) -> {}));
        does("BulkTasks.remove", USER, actor -> bulk.remove(actor, mark, transaction -> {}));
        does(
                "Exports.prepare",
                USER,
                actor -> backend.get(Exports.class).prepare(actor, Optional.empty(), ExportFormat.JSON));
        does("Imports.preview", USER, actor -> imports.preview(actor, file, Answers.NONE));
        does("Imports.preview", USER, actor -> imports.preview(actor, file, Answers.NONE, UTC, Language.ENGLISH));
        does("Imports.defaultTargets", USER, actor -> imports.defaultTargets(actor, preview));
        does("Imports.run", USER, actor -> imports.run(actor, preview, targets, written -> {}));
        does(
                "Imports.run",
                USER,
                actor -> imports.run(
                        actor,
                        imports.preview(actor, file, Answers.NONE),
                        targets,
                        written -> {},
                        (transaction, filled) -> {}));
        does("Imports.importFile", USER, actor -> imports.importFile(actor, file, Answers.NONE));
        reads("Imports.recent", USER, imports::recent);
        does("Imports.undo", USER, actor -> imports.undo(actor, earlier));
    }

    private void programs() {
        TaskPatches whole = backend.get(TaskPatches.class);
        PersonalTokens tokens = backend.get(PersonalTokens.class);
        UUID list = backend.list(owner, "Scripted");
        UUID task = backend.add(owner, list, "Task").getFirst().id();
        tokens.create(owner, "Script", Access.READ_ONLY, 30);
        UUID token = tokens.own(owner).getFirst().id();
        var same = new TaskPatches.Patch(List.of(), Optional.empty(), false);

        reads(
                "TaskListing.page",
                USER,
                actor -> backend.get(TaskListing.class)
                        .page(actor, list, Optional.empty(), 9)
                        .tasks());
        reads(
                "TaskPatches.memberNamed",
                USER,
                actor -> whole.memberNamed(actor, "friend").stream().toList());
        does(
                "TaskPatches.add",
                USER,
                actor -> whole.add(actor, list, Optional.empty(), into -> Draft.titled("New"), added -> same, UTC));
        does("TaskPatches.change", USER, actor -> whole.change(actor, task, before -> same, UTC));
        does("TaskPatches.delete", USER, actor -> whole.delete(actor, task, current -> {}));
        reads("PersonalTokens.own", USER, tokens::own);
        does("PersonalTokens.create", USER, actor -> tokens.create(actor, "Another", Access.READ_WRITE, 30));
        does("PersonalTokens.revoke", USER, actor -> tokens.revoke(actor, token));
    }

    private void backups() {
        Backups backups = backend.get(Backups.class);
        String name = backups.takeNow(backend.admin).name();
        boolean isAdmin = services.accounts().own(owner).orElseThrow().hasRole(ADMIN);
        Backups.Pass pass = backups.unlock(isAdmin ? owner : backend.admin, name, PASSWORD, HOME);

        reads("Backups.listing", ADMIN, actor -> backups.listing(actor).stream().toList());
        does("Backups.unlock", ADMIN, actor -> backups.unlock(actor, name, PASSWORD, HOME));
        does("Backups.open", ADMIN, actor -> {
            try {
                backups.open(actor, pass).close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        does("Backups.takeNow", ADMIN, backups::takeNow);
    }

    private void administration() {
        UUID notice = services.announcements().post(backend.admin, "Notice", "");
        UserAdministration users = services.users();

        reads("Announcements.all", USER, services.announcements()::all);
        does("Announcements.latest", USER, services.announcements()::latest);
        does("FlagService.own", USER, services.flags()::own);
        does("Announcements.post", MODERATOR, actor -> services.announcements().post(actor, "New", ""));
        does(
                "Announcements.delete",
                MODERATOR,
                actor -> services.announcements().delete(actor, notice));
        reads(
                "UserAdministration.users",
                MODERATOR,
                actor -> users.users(actor, "", 0).items());
        does("UserAdministration.invite", ADMIN, actor -> users.invite(actor, "new", USER));
        does("UserAdministration.issueLink", ADMIN, actor -> users.issueLink(actor, friend));
        does("UserAdministration.setRole", ADMIN, actor -> users.setRole(actor, friend, MODERATOR));
        does("UserAdministration.signOutEverywhere", ADMIN, actor -> users.signOutEverywhere(actor, friend));
        does("UserAdministration.setDisabled", ADMIN, actor -> users.setDisabled(actor, friend, true));
        does("UserAdministration.delete", ADMIN, actor -> users.delete(actor, friend));
        does("UserAdministration.setSignUpOpen", ADMIN, actor -> users.setSignUpOpen(actor, true));
        reads("FlagService.rules", ADMIN, services.flags()::rules);
        does(
                "FlagService.set",
                ADMIN,
                actor -> services.flags().set(actor, FlagRule.of(Flag.EXAMPLES, FlagRule.Audience.NOBODY)));
        does("AdminReports.overview", ADMIN, actor -> services.reports().overview(actor, UTC));
        reads(
                "AdminReports.auditLog",
                ADMIN,
                actor -> services.reports()
                        .auditLog(actor, AdminReports.AuditFilter.NONE, 0)
                        .items());
    }

    private void account() {
        SignIn signIn = backend.signIn(owner, SignIn.Kind.BROWSER);
        String chosen = "plinth otter velvet rain";

        reads(
                "AccountService.own",
                USER,
                actor -> services.accounts().own(actor).stream().toList());
        reads("SignInService.own", USER, services.signIns()::own);
        does("SignInService.end", USER, actor -> services.signIns().end(actor, signIn.id()));
        does(
                "PasswordChecks.confirm",
                USER,
                actor -> backend.get(PasswordChecks.class).confirm(actor, PASSWORD, HOME));
        does(
                "PasswordChecks.confirm",
                USER,
                actor -> backend.get(PasswordChecks.class)
                        .confirm(actor, PASSWORD, HOME, (transaction, account) -> account));
        does(
                "AccountService.changeDisplayName",
                USER,
                actor -> services.accounts().changeDisplayName(actor, "Name"));
        does(
                "AccountService.changePreferences",
                USER,
                actor -> services.accounts().changePreferences(actor, same -> same));
        does(
                "AccountService.changePassword",
                USER,
                actor -> services.accounts().changePassword(actor, Optional.empty(), PASSWORD, chosen, HOME));
        does("AccountService.deleteOwn", USER, actor -> services.accounts().deleteOwn(actor, chosen, HOME));
    }

    private void reads(String name, Role lowest, Function<UUID, Collection<?>> read) {
        rows.add(new Row(name, lowest, actor -> !read.apply(actor).isEmpty()));
    }

    private void does(String name, Role lowest, Consumer<UUID> call) {
        rows.add(new Row(name, lowest, actor -> {
            call.accept(actor);
            return true;
        }));
    }
}
