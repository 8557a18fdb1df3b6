package app.canopy.task.ui.state;

import app.canopy.account.ui.Auth;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.list.ListUpdate;
import app.canopy.list.ui.MyLists;
import app.canopy.task.TaskDetails;
import app.canopy.task.query.DueToday;
import app.canopy.task.query.TaskQuery;
import java.util.Optional;
import java.util.UUID;

/** Providers of what a tab holds of tasks beside its rows. Each is read once and then follows the deltas. */
public final class TaskProviders {

    private TaskProviders() {}

    /** Empty once the task is deleted, or the user may no longer see it. */
    public static Provider details(Context<Optional<TaskDetails>> context, UUID task) {
        return MyLists.following(
                context,
                in -> in.get(TaskServices.CONTEXT).finder().details(Auth.actor(in), task),
                (updates, before, in) -> Optional.of(before.flatMap(details -> in.get(TaskServices.CONTEXT)
                                .updates()
                                .details(Auth.actor(in), details, ListUpdate.revisionsOf(updates))))
                        .filter(Optional::isPresent),
                TaskServices.CONTEXT);
    }

    public static Provider dueToday(Context<DueToday> context, Context<TaskQuery.Today> day) {
        return MyLists.following(
                context,
                in -> in.get(TaskServices.CONTEXT).finder().dueToday(Auth.actor(in), in.get(day)),
                (updates, before, in) -> in.get(TaskServices.CONTEXT)
                        .updates()
                        .dueToday(Auth.actor(in), in.get(day), before, ListUpdate.revisionsOf(updates)),
                TaskServices.CONTEXT,
                day);
    }
}
