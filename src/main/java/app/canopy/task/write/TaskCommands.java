package app.canopy.task.write;

import app.canopy.change.Action;
import app.canopy.change.ActionKind;
import app.canopy.list.UnitOfWork;
import app.canopy.platform.db.Database;
import app.canopy.task.store.TaskDeltas;
import java.time.Clock;
import java.util.UUID;
import java.util.function.Function;
import org.springframework.stereotype.Service;

/** Runs each command on tasks as one action. */
@Service
class TaskCommands {

    private final Database database;
    private final Clock clock;
    private final TaskDeltas deltas;

    TaskCommands(Database database, Clock clock, TaskDeltas deltas) {
        this.database = database;
        this.clock = clock;
        this.deltas = deltas;
    }

    <T> T run(UUID actor, ActionKind kind, Function<TaskWork, T> command) {
        return run(Action.by(actor, kind, clock.instant()), command);
    }

    <T> T runAsServer(ActionKind kind, Function<TaskWork, T> command) {
        return run(Action.byServer(kind, clock.instant()), command);
    }

    private <T> T run(Action action, Function<TaskWork, T> command) {
        return UnitOfWork.run(database, action, unit -> {
            var work = new TaskWork(unit);
            T result = command.apply(work);
            deltas.handIn(unit, work.writer);
            return result;
        });
    }
}
