package app.canopy.context.internal.inspector;

import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.Tracer;
import app.canopy.context.internal.provider.Slot;
import app.canopy.context.internal.provider.StateSlot;
import app.canopy.context.internal.tree.Tree;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.Command;
import org.jspecify.annotations.Nullable;

/** What happened in one UI while an inspector was open. It hears the whole session and keeps its own UI's part. */
final class Recording implements Tracer {

    final ActionLog log = new ActionLog();

    private final UI ui;
    private final Scheduler scheduler;
    private final Command onNews;
    private @Nullable LastChange lastChange;
    private boolean changing;

    Recording(UI ui, Command onNews) {
        this.ui = ui;
        this.scheduler = Scheduler.of(ui);
        this.onNews = onNews;
    }

    void start() {
        Tracers.add(scheduler, this);
    }

    void stop() {
        Tracers.remove(scheduler, this);
        scheduler.batch(log::releaseAllStores);
    }

    @Nullable
    LastChange lastChange() {
        return lastChange;
    }

    @Override
    public void changed(Slot<?> slot) {
        if (isHere(slot.host)) {
            if (!changing || lastChange == null) {
                changing = true;
                lastChange = new LastChange();
            }
            lastChange.wrote(slot.context);
            onNews.execute();
        }
    }

    @Override
    public void ran(Slot<?> slot, Component consumer) {
        // The consumer may just have removed itself, so it need not be attached.
        if (ui.equals(Tree.ui(consumer))) {
            if (changing && lastChange != null) {
                lastChange.ran(slot.context, consumer);
            }
            onNews.execute();
        }
    }

    @Override
    public <S> void dispatched(StateSlot<S> store, Object action, S before, S after) {
        if (isHere(store.host)) {
            log.add(store, action, before, after);
            onNews.execute();
        }
    }

    @Override
    public void settled() {
        changing = false;
    }

    private boolean isHere(Component host) {
        return ui.equals(Tree.ui(host)) && Tree.isLive(Tree.node(host));
    }
}
