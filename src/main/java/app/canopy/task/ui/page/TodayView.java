package app.canopy.task.ui.page;

import app.canopy.shell.MainLayout;
import app.canopy.task.query.TaskQuery;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.LocalDate;
import java.time.ZoneId;

@PermitAll
@Route(value = "today", layout = MainLayout.class)
public class TodayView extends DayScreen {
    public TodayView() {
        super("day.today");
        addEntry(draft -> draft.dueByDefault(today()));
        addRows("today", "empty.today");
    }

    @Override
    TaskQuery query(LocalDate today, ZoneId zone) {
        return new TaskQuery.Today(today, zone);
    }
}
