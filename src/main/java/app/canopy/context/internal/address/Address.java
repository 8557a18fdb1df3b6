package app.canopy.context.internal.address;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.SessionAccess;
import app.canopy.context.internal.provider.DefaultSlot;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationListener;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterListener;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.NavigationTrigger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The address of one browser tab, as the one value that all of its parameters are derived from. A navigation therefore
 * changes them together.
 */
public final class Address extends DefaultSlot<Place> implements BeforeEnterListener, AfterNavigationListener {

    public static final ContextKey<Place> KEY = ContextKey.internal("address", Place.NOWHERE);

    private final UI ui;
    private Place place = Place.NOWHERE;
    private @Nullable Location seen;

    /** Where the writes since the last navigation lead. */
    private @Nullable Place wanted;

    private boolean addsStep;

    /** Counts the changes that have each led to the next. */
    private int rounds;

    public Address(UI ui) {
        super(KEY, ui);
        this.ui = ui;
        if (ui.getSession() != null) {
            ui.addBeforeEnterListener(this);
            ui.addAfterNavigationListener(this);
            look();
        }
    }

    @Override
    public Place get(Component asker) {
        return place;
    }

    /** The new view is attached before the router tells of its arrival, and must not see the old address. */
    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Scheduler.of(ui).setBeforeAttach(this::follow);
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        Scheduler.of(ui).setBeforeAttach(null);
        follow();
    }

    /** The writes of one batch lead to one navigation. Call it inside that batch. */
    void change(ContextKey<?> written, UnaryOperator<Place> change, boolean asStep) {
        boolean first = wanted == null;
        wanted = change.apply(wanted == null ? place : wanted);
        addsStep = asStep || (addsStep && !first);
        if (first) {
            Scheduler.of(ui).whenIdle(() -> goWhenFree(written));
        }
    }

    private void goWhenFree(ContextKey<?> written) {
        if (++rounds > Scheduler.MAX_PASSES) {
            wanted = null;
            SessionAccess.report(ui, Scheduler.endlessLoop(written));
        } else if (ui.getInternals().hasLastHandledLocation()) {
            // It corrects the address of this navigation. As a step of its own, Back would only lead to it again.
            ui.beforeClientResponse(ui, response -> go(this::replaceThroughRouter));
        } else {
            go(addsStep ? this::addStep : this::replaceStep);
        }
    }

    private void go(Consumer<Place> way) {
        Place goal = wanted;
        wanted = null;
        try {
            if (goal != null && !goal.equals(place)) {
                way.accept(goal);
            }
        } finally {
            if (wanted == null) {
                rounds = 0;
            }
        }
    }

    /** The router may add no step for the address that it believes it is at. */
    private void addStep(Place goal) {
        if (routerIsAt(goal)) {
            ui.getPage().getHistory().pushState(null, goal.location(), false);
            showWithoutRouter(goal);
        } else {
            ui.navigate(goal.path(), goal.query());
        }
    }

    /** Each key typed into a search field comes here, and should not cost a navigation with its access checks. */
    private void replaceStep(Place goal) {
        if (goal.path().equals(place.path())) {
            ui.getPage().getHistory().replaceState(null, goal.location(), false);
            showWithoutRouter(goal);
        } else {
            replaceThroughRouter(goal);
        }
    }

    private void replaceThroughRouter(Place goal) {
        ui.getInternals().getRouter().navigate(ui, goal.location(), NavigationTrigger.PROGRAMMATIC);
        if (routerIsAt(goal)) {
            ui.getPage().getHistory().replaceState(null, goal.location(), false);
        }
    }

    private void showWithoutRouter(Place goal) {
        ui.getInternals().setLocationForRefresh(goal.location());
        place = goal;
        announce();
    }

    private boolean routerIsAt(Place goal) {
        Location shown = ui.getInternals().getActiveViewLocation();
        return shown.getPath().equals(goal.path()) && shown.getQueryParameters().equals(goal.query());
    }

    private void follow() {
        if (ui.getSession() != null && look()) {
            // Those writes were meant for the page that has been left.
            wanted = null;
            announce();
        }
    }

    /** True if the address has changed. */
    @SuppressWarnings("ReferenceEquality")
    private boolean look() {
        Location shown = ui.getInternals().getActiveViewLocation();
        if (shown == seen) {
            return false;
        }
        seen = shown;
        Place before = place;
        place = Place.of(ui, shown);
        return !place.equals(before);
    }
}
