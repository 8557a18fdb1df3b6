package app.canopy.testing;

import app.canopy.account.management.AccountService;
import app.canopy.account.management.Enrolment;
import app.canopy.account.management.UserAdministration;
import app.canopy.account.signin.SignInService;
import app.canopy.admin.AdminReports;
import app.canopy.admin.announcement.Announcements;
import app.canopy.flag.FlagService;
import app.canopy.list.ListService;
import app.canopy.list.Sharing;
import app.canopy.list.undo.Undo;
import app.canopy.platform.feed.ChangeFeed;
import app.canopy.task.query.TaskFinder;
import app.canopy.task.write.Arranging;
import app.canopy.task.write.TaskService;
import app.canopy.task.write.Ticking;
import app.canopy.task.write.Trash;
import java.time.Clock;
import org.springframework.context.ApplicationContext;

/** The services with which tests most often arrange and check their data. */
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
        Undo undo,
        ChangeFeed feed,
        Clock clock) {
    public static Services in(ApplicationContext beans) {
        return beans.getAutowireCapableBeanFactory().createBean(Services.class);
    }
}
