package app.canopy.context.internal.consumer;

import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.provider.Slot;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Subscribers in order of arrival. Joining and leaving take constant time, and are allowed during a refresh. */
public final class Subscribers implements Serializable {

    private @Nullable Subscriber[] cells = new Subscriber[1];
    private int end;
    private int count;
    private boolean refreshing;

    public boolean isEmpty() {
        return count == 0;
    }

    public void add(Subscriber subscriber) {
        if (end == cells.length) {
            cells = Arrays.copyOf(cells, end * 2);
        }
        subscriber.index = end;
        cells[end++] = subscriber;
        count++;
    }

    public void remove(Subscriber subscriber) {
        cells[subscriber.index] = null;
        count--;
        closeGaps();
    }

    /** Those that join meanwhile are left out: joining brings them up to date. */
    public void refresh(Slot<?> from, Scheduler scheduler) {
        refreshing = true;
        try {
            for (int index = 0, last = end; index < last; index++) {
                if (from.queued) {
                    // One of them has changed the value again.
                    scheduler.runGuards();
                }
                Subscriber subscriber = cells[index];
                if (subscriber != null) {
                    subscriber.refresh(scheduler);
                }
            }
        } finally {
            refreshing = false;
            closeGaps();
        }
    }

    public void forEachSubscription(Consumer<Subscription<?>> action) {
        for (int index = 0; index < end; index++) {
            Subscriber subscriber = cells[index];
            if (subscriber != null) {
                subscriber.forEachSubscription(action);
            }
        }
    }

    private void closeGaps() {
        if (refreshing || count * 4 >= end) {
            return;
        }
        @Nullable Subscriber[] old = cells;
        cells = new Subscriber[Math.max(1, count * 2)];
        end = 0;
        count = 0;
        for (Subscriber subscriber : old) {
            if (subscriber != null) {
                add(subscriber);
            }
        }
    }
}
