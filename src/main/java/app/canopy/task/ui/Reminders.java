package app.canopy.task.ui;

import app.canopy.account.ui.Auth;
import app.canopy.account.ui.LocalClock;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.platform.Message;
import app.canopy.task.Task;
import app.canopy.task.query.TaskFinder;
import app.canopy.task.ui.state.TaskServices;
import app.canopy.ui.PlatformServices;
import app.canopy.ui.toast.Toast;
import app.canopy.ui.toast.Toasts;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.Location;
import java.io.Serializable;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Raises a toast when a task comes due, or someone assigns one to the user, while the tab is open. */
final class Reminders implements Serializable {
    private static final int MAX_AT_ONCE = 3;
    private static final Context<Instant> OPENED = Context.required("tab opened");
    private static final Context<List<TaskFinder.Assignment>> ASSIGNED = Context.required("assigned");

    private final Component host;
    private @Nullable ZonedDateTime checked;
    private List<TaskFinder.Assignment> told = List.of();

    private Reminders(Component host) {
        this.host = host;
    }

    static void install(Component host) {
        Provider.install(
                host,
                List.of(
                        Provider.lazy(
                                OPENED,
                                in -> in.get(PlatformServices.CONTEXT)
                                        .clock()
                                        .instant()
                                        .truncatedTo(ChronoUnit.MILLIS),
                                PlatformServices.CONTEXT),
                        Provider.external(
                                ASSIGNED,
                                in -> in.get(TaskServices.CONTEXT)
                                        .finder()
                                        .assignedSince(Auth.actor(in), in.get(OPENED), MAX_AT_ONCE),
                                (in, changed) -> in.get(PlatformServices.CONTEXT)
                                        .follow(Task.assignmentsOf(Auth.actor(in)), changed),
                                TaskServices.CONTEXT,
                                PlatformServices.CONTEXT,
                                Auth.ID,
                                OPENED)));
        var reminders = new Reminders(host);
        ASSIGNED.watch(host, reminders::tellAssigned);
        LocalClock.NOW.watch(host, reminders::tellDue);
    }

    private void tellAssigned(List<TaskFinder.Assignment> latest) {
        Instant lastTold = told.isEmpty() ? Instant.MIN : told.getFirst().at();
        latest.reversed().stream()
                .filter(assignment ->
                        !told.contains(assignment) && !assignment.at().isBefore(lastTold))
                .forEach(assignment -> raise(
                        Toast.info("reminder.assigned", Message.quoted(assignment.title())),
                        "assigned?task=" + assignment.task()));
        told = latest;
    }

    private void tellDue(ZonedDateTime now) {
        ZonedDateTime from = checked;
        if (from == null || !now.isAfter(from)) {
            checked = now;
            return;
        }
        List<Task> due = TaskServices.of(host)
                .finder()
                .cameDue(Auth.actor(host), from.withZoneSameInstant(now.getZone()), now, MAX_AT_ONCE + 1);
        // Only now, so that what comes due during an outage is told after it.
        checked = now;
        if (due.size() > MAX_AT_ONCE) {
            raise(Toast.info("reminder.several"), "today");
        } else {
            due.forEach(
                    task -> raise(Toast.info("reminder.due", Message.quoted(task.title())), "today?task=" + task.id()));
        }
    }

    private void raise(Toast toast, String address) {
        var location = new Location(address);
        Toasts.raise(
                host,
                toast.withAction(
                        "open", () -> UI.getCurrent().navigate(location.getPath(), location.getQueryParameters())));
    }
}
