package app.canopy.task.ui.page;

import app.canopy.shell.MainLayout;
import app.canopy.task.query.TaskQuery;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.LocalDate;
import java.time.ZoneId;

@PermitAll
@Route(value = "assigned", layout = MainLayout.class)
public class AssignedView extends DayScreen {
    public AssignedView() {
        super("assigned");
        addRows("person", "empty.assigned");
    }

    @Override
    TaskQuery query(LocalDate today, ZoneId zone) {
        return new TaskQuery.AssignedToMe(zone);
    }
}
