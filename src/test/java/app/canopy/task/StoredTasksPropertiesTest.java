package app.canopy.task;

import static app.canopy.schema.Tables.TASK;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.list.Colour;
import app.canopy.list.ListState;
import app.canopy.list.Tally;
import app.canopy.list.TaskList;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.schedule.Schedule;
import app.canopy.schema.tables.records.TaskRecord;
import app.canopy.testing.Backend;
import app.canopy.testing.Engine;
import app.canopy.testing.Services;
import app.canopy.testing.TestClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Currency;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.springframework.util.FileSystemUtils;

/** Each try works in new lists of a database that all tries share. */
class StoredTasksPropertiesTest {
    private static final ZoneId UTC = ZoneId.of("UTC");
    private static final Map<Engine, Backend> BACKENDS = new EnumMap<>(Engine.class);
    private static Path folder;

    @BeforeContainer
    static void open() throws IOException {
        folder = Files.createTempDirectory("canopy");
        for (Engine engine : Engine.values()) {
            BACKENDS.put(engine, new Backend(engine.create(folder), new TestClock()));
        }
    }

    @AfterContainer
    static void close() throws IOException {
        BACKENDS.values().forEach(Backend::close);
        FileSystemUtils.deleteRecursively(folder);
    }

    @Property(seed = "71", tries = 4, shrinking = ShrinkingMode.OFF)
    void theOrderIsThatOfAPlainListGivenTheSameMoves(@ForAll long seed) {
        BACKENDS.values().forEach(backend -> checkOrder(backend, new Random(seed)));
    }

    @Property(seed = "72", tries = 6, shrinking = ShrinkingMode.OFF)
    void theStoredTallyIsWhatARecountGivesAfterAnyChange(@ForAll long seed) {
        BACKENDS.values().forEach(backend -> checkTallies(backend, new Random(seed)));
    }

    private static void checkOrder(Backend backend, Random random) {
        UUID ada = backend.admin;
        Services services = backend.services;
        UUID list = backend.list(ada, "List");
        UUID other = backend.list(ada, "Other");
        var model = new ArrayList<>(backend.add(
                ada, list, IntStream.range(0, 24).mapToObj(String::valueOf).toArray(String[]::new)));
        Task favourite = pick(model, random);
        boolean side = random.nextBoolean();
        for (int step = 0; step < 70; step++) {
            Task task = pick(model, random);
            // Most drags aim at one gap, so as to use it up.
            boolean crowding = random.nextInt(8) > 0;
            Task sibling = crowding ? favourite : pick(model, random);
            boolean before = crowding ? side : random.nextBoolean();
            switch (random.nextInt(20)) {
                case 0 -> model.addAll(backend.add(ada, list, "Added " + step));
                case 1 ->
                    services.undo()
                            .revert(
                                    ada,
                                    services.trash()
                                            .delete(ada, List.of(task.id()))
                                            .action());
                case 2 ->
                    services.undo()
                            .revert(
                                    ada,
                                    services.arranging()
                                            .move(ada, List.of(task.id()), other)
                                            .action());
                default -> {
                    if (!task.equals(sibling)) {
                        services.arranging().place(ada, task.id(), sibling.id(), before);
                        model.remove(task);
                        model.add(model.indexOf(sibling) + (before ? 0 : 1), task);
                    }
                }
            }
            assertThat(backend.titles(ada, list))
                    .isEqualTo(model.stream().map(Task::title).toList());
        }
    }

    private static void checkTallies(Backend backend, Random random) {
        UUID ada = backend.admin;
        List<UUID> lists = Stream.of("EUR", "USD")
                .map(code -> backend.services
                        .lists()
                        .create(ada, code, Colour.RED, Optional.of(Currency.getInstance(code)))
                        .id())
                .toList();
        var tasks = new ArrayList<>(backend.add(ada, lists.getFirst(), "0", "1", "2"));
        var undos = new ArrayList<Runnable>(List.of(() -> {}));
        for (int step = 0; step < 70; step++) {
            try {
                change(backend, pick(lists, random), tasks, undos, random);
            } catch (Refusal refused) {
                assertThat(refused.getMessage()).isIn("task.gone", "trash.gone", "subtasks.tooDeep");
            }
            for (ListState state : backend.services.lists().lists(ada)) {
                if (lists.contains(state.list().id())) {
                    assertThat(state.tally()).as("step %d", step).isEqualTo(recount(backend, state.list()));
                }
            }
        }
    }

    private static void change(Backend backend, UUID list, List<Task> tasks, List<Runnable> undos, Random random) {
        UUID ada = backend.admin;
        Services services = backend.services;
        UUID id = pick(tasks, random).id();
        Optional<Task> task = services.finder().details(ada, id).map(TaskDetails::task);
        List<UUID> ids = List.of(id, pick(tasks, random).id());
        var daily = Optional.of(Schedule.of(Due.on(LocalDate.of(2031, 7, 16)), new Repeat("FREQ=DAILY", false)));
        var drafts = List.of(new Draft(
                "" + random.nextInt(9),
                daily.filter(any -> random.nextInt(3) == 0),
                Priority.NONE,
                List.of(),
                random.nextInt(1, 5)));
        switch (random.nextInt(16)) {
            case 0, 1 -> tasks.addAll(services.tasks().add(ada, list, drafts));
            case 2, 3 -> tasks.addAll(services.tasks().addSubtasks(ada, id, drafts));
            case 4, 5 ->
                services.tasks()
                        .edit(
                                ada,
                                id,
                                new Edit.SetPrice(task.flatMap(Task::unitPrice), Optional.of(random.nextLong(1_000))));
            case 6 -> services.tasks().edit(ada, id, new Edit.AddQuantity(2));
            case 7, 8 -> {
                var ticks = services.ticking().setDone(ada, task.stream().toList(), random.nextInt(3) > 0, UTC);
                undos.add(() -> services.undo().revert(ada, ticks.action()));
            }
            case 9 -> {
                var ticks = services.ticking().setAllDone(ada, list, random.nextBoolean(), UTC);
                undos.add(() -> services.undo().revert(ada, ticks.action()));
            }
            case 10 -> {
                var deletion = random.nextBoolean()
                        ? services.trash().delete(ada, ids)
                        : services.trash().clear(ada, list, Filter.COMPLETED);
                undos.add(() -> services.undo().revert(ada, deletion.action()));
            }
            case 11 -> services.trash().restore(ada, id);
            case 12 -> {
                var places = services.arranging().move(ada, ids, list);
                undos.add(() -> services.undo().revert(ada, places.action()));
            }
            default -> pick(undos, random).run();
        }
    }

    /** Also checks that every subtask is below a present parent in its own list. */
    private static Tally recount(Backend backend, TaskList list) {
        var rows = backend.get(Database.class)
                .sql()
                .fetch(TASK, TASK.LIST_ID.eq(list.id()).and(TASK.DELETED_AT.isNull()));
        Tally sum = Tally.NONE;
        for (TaskRecord row : rows) {
            boolean priced = list.currency().orElseThrow().getCurrencyCode().equals(row.getPriceCurrency());
            long cost = priced ? row.getUnitPrice() * row.getQuantity() : 0;
            if (row.getParentId() != null) {
                assertThat(rows.getValues(TASK.ID)).contains(row.getParentId());
                sum = sum.plus(new Tally(1, 0, 0, 0, 0, 0));
            } else {
                sum = sum.plus(
                        row.getDone()
                                ? new Tally(1, 0, 1, 0, 0, cost)
                                : new Tally(1, 1, 0, row.getQuantity(), cost, 0));
            }
        }
        return sum;
    }

    private static <T> T pick(List<T> from, Random random) {
        return from.get(random.nextInt(from.size()));
    }
}
