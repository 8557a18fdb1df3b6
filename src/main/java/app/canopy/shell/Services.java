package app.canopy.shell;

import app.canopy.account.management.AccountService;
import app.canopy.account.management.Enrolment;
import app.canopy.account.management.UserAdministration;
import app.canopy.account.signin.SignInService;
import app.canopy.admin.AdminReports;
import app.canopy.admin.announcement.Announcements;
import app.canopy.context.Context;
import app.canopy.flag.FlagService;
import app.canopy.list.ListService;
import app.canopy.list.Sharing;
import app.canopy.platform.feed.ChangeFeed;
import app.canopy.platform.feed.Detail;
import app.canopy.platform.feed.Topic;
import app.canopy.platform.jobs.Background;
import app.canopy.task.Arranging;
import app.canopy.task.TaskFinder;
import app.canopy.task.TaskService;
import app.canopy.task.Ticking;
import app.canopy.task.Trash;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.shared.Registration;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Consumer;

/** The services context: everything that a view may call. */
@org.springframework.stereotype.Component
public record Services(
        AccountService accounts,
        Enrolment enrolment,
        UserAdministration users,
        SignInService signIns,
        FlagService flags,
        Announcements announcements,
        AdminReports reports,
        ListService lists,
        Sharing sharing,
        TaskFinder finder,
        TaskService tasks,
        Ticking ticking,
        Arranging arranging,
        Trash trash,
        ChangeFeed feed,
        Background background,
        Clock clock) {
    public static final Context<Services> CONTEXT = Context.required("services");

    public static Services of(Component from) {
        return CONTEXT.read(from);
    }

    /**
     * Subscribes an external provider to the change feed. A writer never does another session's work, so a slow browser
     * delays nobody else.
     */
    public Registration follow(Topic topic, Runnable changed) {
        return follow(topic, detail -> {}, changed);
    }

    /** The same; {@code note} runs first, on the writer's thread. */
    public Registration follow(Topic topic, Consumer<Optional<Detail>> note, Runnable changed) {
        VaadinSession own = VaadinSession.getCurrent();
        Runnable unsubscribe = feed.subscribeToDetails(topic, detail -> {
            note.accept(detail);
            if (own.hasLock()) {
                changed.run();
            } else {
                background.executor().execute(changed);
            }
        });
        return unsubscribe::run;
    }
}
