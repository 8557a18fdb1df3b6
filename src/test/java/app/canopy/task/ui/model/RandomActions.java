package app.canopy.task.ui.model;

import app.canopy.list.Membership;
import app.canopy.platform.Refusal;
import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.schedule.Schedule;
import app.canopy.task.Draft;
import app.canopy.task.Edit;
import app.canopy.task.Filter;
import app.canopy.task.Priority;
import app.canopy.task.Task;
import app.canopy.task.TaskDetails;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.query.Window;
import app.canopy.task.write.TaskPatches;
import app.canopy.testing.Backend;
import app.canopy.testing.Services;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;

/** Whatever users can do to lists and tasks, picked by a seed. Many picks are refused, as they would be for a user. */
final class RandomActions {

    static final LocalDate TODAY = LocalDate.parse("2031-07-16");
    static final ZoneId ZONE = ZoneId.of("Europe/Berlin");

    private final Random random;
    private final List<UUID> users;
    private final List<UUID> lists;
    private final List<UUID> tasks = new ArrayList<>();

    /** The first user owns the lists. */
    RandomActions(Random random, List<UUID> users, List<UUID> lists) {
        this.random = random;
        this.users = users;
        this.lists = lists;
    }

    <T> T pick(List<T> from) {
        return from.get(random.nextInt(from.size()));
    }

    UUID anyTask() {
        return pick(tasks);
    }

    void add(Backend server, UUID user, UUID list, int count) {
        server.services
                .tasks()
                .add(user, list, Stream.generate(this::draft).limit(count).toList())
                .forEach(task -> tasks.add(task.id()));
    }

    /** Returns what it did, for a failure's message. */
    String act(Backend server) {
        int kind = random.nextInt(100);
        try {
            act(server, kind, pick(users), pick(lists));
            return "action " + kind;
        } catch (Refusal refused) {
            return "action " + kind + ", refused: " + refused.getMessage();
        }
    }

    private void act(Backend server, int kind, UUID user, UUID list) {
        Services services = server.services;
        UUID id = anyTask();
        List<UUID> some =
                Stream.generate(this::anyTask).limit(random.nextInt(1, 4)).toList();
        if (kind < 10) {
            add(server, user, list, random.nextInt(1, 4));
        } else if (kind < 16) {
            services.tasks().addSubtasks(user, id, List.of(draft())).forEach(task -> tasks.add(task.id()));
        } else if (kind < 32) {
            services.finder()
                    .details(user, id)
                    .ifPresent(task -> services.tasks().edit(user, id, editOf(task)));
        } else if (kind < 44) {
            List<Task> seen = some.stream()
                    .flatMap(each -> services.finder().details(user, each).stream())
                    .map(TaskDetails::task)
                    .toList();
            services.ticking().setDone(user, seen, random.nextInt(3) > 0, ZONE);
        } else if (kind < 50) {
            services.arranging()
                    .redate(
                            user,
                            some,
                            schedule().map(schedule -> schedule.due().date()),
                            ZONE);
        } else if (kind < 59) {
            List<Task> top = services.finder()
                    .page(user, new TaskQuery.InList(list, Filter.ALL), new Window(true, Optional.empty(), 200))
                    .tasks();
            if (!top.isEmpty()) {
                services.arranging().place(user, pick(top).id(), pick(top).id(), random.nextBoolean());
            }
        } else if (kind < 65) {
            services.arranging().move(user, some, list);
        } else if (kind < 71) {
            services.trash().delete(user, some);
        } else if (kind < 75) {
            services.finder().page(user, new TaskQuery.Trash(), Window.START).tasks().stream()
                    .findFirst()
                    .ifPresent(task -> services.trash().restore(user, task.id()));
        } else if (kind < 78) {
            Optional<UUID> parent = Optional.of(anyTask()).filter(any -> random.nextInt(4) > 0);
            server.get(TaskPatches.class)
                    .change(
                            user,
                            id,
                            task -> new TaskPatches.Patch(List.of(editOf(task)), parent, random.nextBoolean()),
                            ZONE);
        } else if (kind < 89) {
            services.undo().stepBack(user);
        } else if (kind < 94) {
            services.undo().stepForward(user);
        } else {
            actOnAList(services, kind - 94, user, list);
        }
    }

    private void actOnAList(Services services, int kind, UUID user, UUID list) {
        UUID owner = users.getFirst();
        switch (kind) {
            case 0 -> services.ticking().setAllDone(user, list, random.nextInt(3) == 0, ZONE);
            case 1 -> services.trash().clear(user, list, Filter.COMPLETED);
            case 2 -> services.lists().setArchived(owner, list, random.nextInt(3) == 0);
            case 3 -> services.sharing().remove(owner, list, users.getLast());
            case 4 ->
                services.sharing()
                        .share(
                                owner,
                                list,
                                services.accounts()
                                        .own(users.getLast())
                                        .orElseThrow()
                                        .username(),
                                Membership.EDITOR);
            default -> services.lists().reorder(user, list, random.nextBoolean());
        }
    }

    private Edit editOf(TaskDetails details) {
        Task task = details.task();
        return switch (random.nextInt(8)) {
            case 0 -> new Edit.Rename(task.title(), title());
            case 1 -> new Edit.SetNotes(details.notes(), pick(List.of("", "Crème fraîche", "Later")));
            case 2 -> new Edit.Reschedule(task.schedule(), schedule());
            case 3 ->
                new Edit.Assign(
                        task.assignee().map(Task.Assignee::id),
                        Optional.of(pick(users)).filter(any -> random.nextInt(4) > 0));
            case 4 -> new Edit.AddTags(List.of(pick(List.of("home", "été"))));
            case 5 -> new Edit.RemoveTag("home");
            case 6 -> new Edit.AddQuantity(1);
            default -> new Edit.SetPrice(task.unitPrice(), Optional.of(random.nextLong(500)));
        };
    }

    private Draft draft() {
        return new Draft(
                title(),
                schedule(),
                pick(List.of(Priority.values())),
                random.nextInt(3) == 0 ? List.of("home") : List.of(),
                1);
    }

    private String title() {
        return pick(List.of("Crème ", "Milk ", "Bins ")) + random.nextInt(200);
    }

    private Optional<Schedule> schedule() {
        LocalDate day = TODAY.plusDays(random.nextInt(-1, 3));
        Due due = random.nextBoolean()
                ? Due.on(day)
                : Due.at(day, LocalTime.of(pick(List.of(0, 9, 22, 23)), 0), pick(List.of(ZONE, ZoneId.of("UTC"))));
        return Optional.of(Schedule.of(due, random.nextInt(5) == 0 ? new Repeat("FREQ=DAILY", false) : null))
                .filter(any -> random.nextInt(4) > 0);
    }
}
