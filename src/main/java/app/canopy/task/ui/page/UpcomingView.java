package app.canopy.task.ui.page;

import app.canopy.shell.MainLayout;
import app.canopy.task.query.TaskQuery;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.LocalDate;
import java.time.ZoneId;

@PermitAll
@Route(value = "upcoming", layout = MainLayout.class)
public class UpcomingView extends DayScreen {
    public UpcomingView() {
        super("upcoming");
        addEntry(draft -> draft.dueByDefault(today().plusDays(1)));
        addRows("calendar", "empty.upcoming");
    }

    @Override
    TaskQuery query(LocalDate today, ZoneId zone) {
        return new TaskQuery.Upcoming(today, zone);
    }
}
