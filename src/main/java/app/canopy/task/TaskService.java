package app.canopy.task;

import app.canopy.account.AccountSetup;
import app.canopy.platform.Database;
import app.canopy.platform.Refusal;
import app.canopy.platform.Transaction;
import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import org.springframework.stereotype.Service;

/**
 * What users do with tasks. Every call checks the acting user's rights on the list at that moment, and someone else's
 * list or task is refused exactly as one that does not exist.
 */
@Service
public class TaskService implements AccountSetup {

    private final Database database;
    private final Clock clock;

    public TaskService(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    @Override
    public void setUp(Transaction transaction, UUID account) {
        new Lists(transaction.sql()).addInbox(account, clock.instant());
    }

    /** Empty once the acting user is disabled. */
    public Optional<TaskList> inbox(UUID actor) {
        return new Lists(database.sql()).inboxOf(actor);
    }

    public TaskPage page(UUID actor, UUID list, Filter filter, Window window) {
        if (new Lists(database.sql()).withId(actor, list).isEmpty()) {
            throw Refusal.notFound("list.gone");
        }
        return new Tasks(database.sql()).page(list, filter, window);
    }

    public Task add(UUID actor, UUID list, String typedTitle) {
        String title = Title.of(typedTitle);
        return edit(actor, list, "list.gone", (lists, tasks) -> {
            var task = new Task(UUID.randomUUID(), list, title, false, lists.nextPosition(list));
            tasks.add(task, clock.instant());
            lists.count(list, 1, 0);
            return task;
        });
    }

    public Task rename(UUID actor, UUID id, String typedTitle) {
        String title = Title.of(typedTitle);
        return edit(actor, listOf(id), "task.gone", (lists, tasks) -> {
            Task task = existing(tasks, id);
            tasks.setTitle(id, title);
            return task.withTitle(title);
        });
    }

    public Task setDone(UUID actor, UUID id, boolean done) {
        return edit(actor, listOf(id), "task.gone", (lists, tasks) -> {
            Task task = existing(tasks, id);
            countTicks(lists, task.listId(), tasks.setDone(Tasks.only(id), done), done);
            return task.withDone(done);
        });
    }

    /** Returns how many tasks changed. */
    public int setAllDone(UUID actor, UUID list, boolean done) {
        return edit(actor, list, "list.gone", (lists, tasks) -> {
            int changed = tasks.setDone(Tasks.in(list), done);
            countTicks(lists, list, changed, done);
            return changed;
        });
    }

    public Deletion delete(UUID actor, UUID id) {
        return edit(actor, listOf(id), "task.gone", (lists, tasks) -> {
            Task task = existing(tasks, id);
            var deletion = new Deletion(UUID.randomUUID(), task.listId(), 1);
            tasks.delete(Tasks.only(id), deletion.id(), clock.instant());
            lists.count(task.listId(), task.done() ? 0 : -1, task.done() ? -1 : 0);
            return deletion;
        });
    }

    public Deletion clearCompleted(UUID actor, UUID list) {
        return edit(actor, list, "list.gone", (lists, tasks) -> {
            UUID deletion = UUID.randomUUID();
            int count = tasks.delete(Tasks.in(list).and(Tasks.matching(Filter.COMPLETED)), deletion, clock.instant());
            lists.count(list, 0, -count);
            return new Deletion(deletion, list, count);
        });
    }

    /** Puts deleted tasks back where they were, and returns how many; none if that was done already. */
    public int restore(UUID actor, Deletion deletion) {
        return edit(actor, deletion.listId(), "list.gone", (lists, tasks) -> {
            int open = tasks.restore(deletion, false);
            int done = tasks.restore(deletion, true);
            lists.count(deletion.listId(), open, done);
            return open + done;
        });
    }

    private <T> T edit(UUID actor, UUID list, String goneKey, BiFunction<Lists, Tasks, T> change) {
        return database.writeResult(transaction -> {
            var lists = new Lists(transaction.sql());
            lists.raiseRevision(list);
            TaskList seen = lists.withId(actor, list).orElseThrow(() -> Refusal.notFound(goneKey));
            if (seen.membership() == TaskList.Membership.VIEWER) {
                throw Refusal.forbidden();
            }
            lists.members(list).forEach(member -> transaction.changed(TaskList.topicOf(member)));
            return change.apply(lists, new Tasks(transaction.sql()));
        });
    }

    private UUID listOf(UUID task) {
        return existing(new Tasks(database.sql()), task).listId();
    }

    private static Task existing(Tasks tasks, UUID id) {
        return tasks.withId(id).orElseThrow(() -> Refusal.notFound("task.gone"));
    }

    private static void countTicks(Lists lists, UUID list, int changed, boolean done) {
        lists.count(list, done ? -changed : changed, done ? changed : -changed);
    }
}
