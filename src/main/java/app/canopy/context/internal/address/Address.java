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
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The address of one browser tab, as the one value that all of its parameters are derived from. A navigation therefore
 * changes them together. It is changed only through the router, so that observers and access checks see every change.
 */
public final class Address extends DefaultSlot<Place> implements BeforeEnterListener, AfterNavigationListener {

    public static final ContextKey<Place> KEY = ContextKey.internal("address", Place.NOWHERE);

    private final UI ui;
    private Place place = Place.NOWHERE;
    private transient @Nullable Location seen;

    /** Where the writes since the last navigation lead. */
    private @Nullable Place wanted;

    private boolean addsStep;
    private int corrections;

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

    /** A write during a navigation corrects its address. As a step of its own, Back would only lead to it again. */
    private void goWhenFree(ContextKey<?> written) {
        if (!ui.getInternals().hasLastHandledLocation()) {
            go();
        } else if (++corrections <= Scheduler.MAX_PASSES) {
            ui.beforeClientResponse(ui, response -> {
                addsStep = false;
                go();
            });
        } else {
            wanted = null;
            corrections = 0;
            SessionAccess.report(ui, Scheduler.endlessLoop(written));
        }
    }

    private void go() {
        Place goal = wanted;
        wanted = null;
        if (goal != null && !goal.equals(place)) {
            if (addsStep) {
                ui.navigate(goal.path(), goal.query());
            } else {
                replaceWith(new Location(goal.path(), goal.query()));
            }
        }
        if (wanted == null) {
            corrections = 0;
        }
    }

    private void replaceWith(Location goal) {
        ui.getInternals().getRouter().navigate(ui, goal, NavigationTrigger.PROGRAMMATIC);
        Location reached = ui.getInternals().getActiveViewLocation();
        if (reached.getPathWithQueryParameters().equals(goal.getPathWithQueryParameters())) {
            ui.getPage().getHistory().replaceState(null, goal, false);
        }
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
