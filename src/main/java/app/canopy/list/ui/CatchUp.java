package app.canopy.list.ui;

import app.canopy.account.ui.Auth;
import app.canopy.context.Provider;
import app.canopy.list.ListUpdate;
import app.canopy.list.TaskList;
import app.canopy.ui.PlatformServices;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The two halves of an external provider that follows the user's lists. After changes to nothing but tasks it works its
 * value out from the one before, and after anything else it reads again.
 */
public final class CatchUp<T> implements Serializable {

    /** How changes to tasks change a value. */
    public interface Step<T> extends Serializable {

        /** Empty if it has to be read again. The value may already hold the updates, which are in order for each list. */
        Optional<T> after(List<ListUpdate> updates, T value, Provider.Inputs in);
    }

    private final SerializableFunction<Provider.Inputs, T> read;
    private final Step<T> step;

    /** Null while not subscribed. */
    private transient @Nullable Backlog backlog;

    private transient @Nullable T latest;

    CatchUp(SerializableFunction<Provider.Inputs, T> read, Step<T> step) {
        this.read = read;
        this.step = step;
    }

    Registration subscribe(Provider.Inputs in, Runnable changed) {
        var heard = new Backlog();
        backlog = heard;
        Registration following =
                in.get(PlatformServices.CONTEXT).follow(TaskList.topicOf(Auth.actor(in)), heard::add, changed);
        return () -> {
            backlog = null;
            following.remove();
        };
    }

    T snapshot(Provider.Inputs in) {
        Optional<List<ListUpdate>> updates = backlog == null ? Optional.empty() : backlog.take();
        T before = latest;
        // If reading fails, the next change must not build on the old value.
        latest = null;
        Optional<T> stepped = before == null
                ? Optional.empty()
                : updates.flatMap(all -> all.isEmpty() ? Optional.of(before) : step.after(all, before, in));
        T value = stepped.orElseGet(() -> read.apply(in));
        latest = value;
        return value;
    }

    /** What has been heard since the value was last worked out. Writers fill it from their own threads. */
    private static final class Backlog {

        /** A tab that is further behind reads again. */
        private static final int MAX_UPDATES = 32;

        private final List<ListUpdate> updates = new ArrayList<>();
        private final Map<UUID, Long> highest = new HashMap<>(2);
        private boolean complete;

        /** Two writers' news may arrive in either order, and the older must not be applied over the newer. */
        synchronized void add(List<String> details) {
            complete &= !details.isEmpty();
            for (String detail : details) {
                Optional<ListUpdate> update = ListUpdate.parse(detail).filter(this::isNewest);
                complete &= update.isPresent() && updates.size() < MAX_UPDATES;
                update.filter(any -> complete).ifPresent(updates::add);
            }
        }

        /** Empty if the updates do not tell all that happened. */
        synchronized Optional<List<ListUpdate>> take() {
            Optional<List<ListUpdate>> taken = complete ? Optional.of(List.copyOf(updates)) : Optional.empty();
            updates.clear();
            complete = true;
            return taken;
        }

        private boolean isNewest(ListUpdate update) {
            long number = update.revision().number();
            return highest.merge(update.revision().list(), number, Math::max) == number;
        }
    }
}
