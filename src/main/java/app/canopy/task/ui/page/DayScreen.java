package app.canopy.task.ui.page;

import app.canopy.account.ui.LocalClock;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.ui.state.TaskContext;
import com.vaadin.flow.router.AfterNavigationEvent;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;

/** A page whose tasks depend on the viewer's day and zone, and so roll over at their midnight. */
abstract class DayScreen extends TaskScreen {
    DayScreen(String titleKey) {
        super(titleKey);
    }

    abstract TaskQuery query(LocalDate today, ZoneId zone);

    final LocalDate today() {
        return LocalClock.NOW.read(this).toLocalDate();
    }

    @Override
    void arrive(AfterNavigationEvent event) {
        if (TaskContext.now(this).query().isEmpty()) {
            LocalClock.NOW.watch(this, now -> open());
        }
        open();
    }

    private void open() {
        TaskContext.open(this, Optional.of(query(today(), LocalClock.ZONE.read(this))));
    }
}
