package app.canopy.list.ui;

import app.canopy.account.ui.Auth;
import app.canopy.context.Provider;
import app.canopy.list.TaskList;
import app.canopy.platform.feed.Detail;
import app.canopy.task.Tick;
import app.canopy.ui.PlatformServices;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The two halves of an external provider that follows the user's lists. After nothing but ticks it works its value out
 * from the one before, and after anything else it reads again.
 */
public final class CatchUp<T> implements Serializable {

    /** A tab that is further behind reads again. */
    private static final int MAX_TICKS = 32;

    /** How ticks change a value. */
    public interface Step<T> extends Serializable {
        /** Empty if it has to be read again. The value may already hold these ticks, which may be out of order. */
        Optional<T> after(List<Tick> ticks, T value, Provider.Inputs in);
    }

    private final SerializableFunction<Provider.Inputs, T> read;
    private final Step<T> step;

    /** The ticks since {@link #latest}, or nothing if there was any other change. Null while not subscribed. */
    private transient @Nullable AtomicReference<Optional<List<Tick>>> missed;

    private transient @Nullable T latest;

    CatchUp(SerializableFunction<Provider.Inputs, T> read, Step<T> step) {
        this.read = read;
        this.step = step;
    }

    Registration subscribe(Provider.Inputs in, Runnable changed) {
        var heard = new AtomicReference<Optional<List<Tick>>>(Optional.empty());
        missed = heard;
        Registration following = in.get(PlatformServices.CONTEXT)
                .follow(
                        TaskList.topicOf(Auth.actor(in)),
                        detail -> heard.updateAndGet(ticks -> with(ticks, detail)),
                        changed);
        return () -> {
            missed = null;
            following.remove();
        };
    }

    T snapshot(Provider.Inputs in) {
        Optional<List<Tick>> ticks = missed == null ? Optional.empty() : missed.getAndSet(Optional.of(List.of()));
        T before = latest;
        // If reading fails, the next change must not build on the old value.
        latest = null;
        Optional<T> stepped = before == null ? Optional.empty() : ticks.flatMap(all -> step.after(all, before, in));
        T value = stepped.orElseGet(() -> read.apply(in));
        latest = value;
        return value;
    }

    private static Optional<List<Tick>> with(Optional<List<Tick>> ticks, Optional<Detail> detail) {
        return detail.orElse(null) instanceof Tick tick
                ? ticks.filter(few -> few.size() < MAX_TICKS)
                        .map(few -> Stream.concat(few.stream(), Stream.of(tick)).toList())
                : Optional.empty();
    }
}
