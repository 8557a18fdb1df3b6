package app.canopy.context.internal.provider;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.SessionAccess;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A snapshot of something outside the session, taken again whenever the source says that it changed. */
public final class ExternalSlot<T> extends ComputedSlot<T> {

    private final SerializableFunction<Needs, T> snapshot;
    private final SerializableBiFunction<Needs, Runnable, Registration> subscribe;
    private transient @Nullable Registration subscription;
    private transient @Nullable Needs subscribedWith;

    public ExternalSlot(
            ContextKey<T> context,
            Component host,
            List<ContextKey<?>> needs,
            SerializableFunction<Needs, T> snapshot,
            SerializableBiFunction<Needs, Runnable, Registration> subscribe) {
        super(context, host, needs);
        this.snapshot = snapshot;
        this.subscribe = subscribe;
    }

    /** Subscribes before it reads, so that no change falls between the two. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    protected T compute(Needs in, @Nullable Needs before) {
        if (!isConnected()) {
            expire();
        } else if (in != subscribedWith) {
            unsubscribe();
            subscription = subscribe.apply(in, coalescingListener());
            subscribedWith = in;
        }
        return writes.holdsBack(in == before) ? Objects.requireNonNull(peek()) : snapshot.apply(in);
    }

    @Override
    protected boolean isEager() {
        return true;
    }

    @Override
    public boolean takesUnsavedChanges() {
        return true;
    }

    @Override
    protected @Nullable T needFailed(Failure cause) {
        unsubscribe();
        return null;
    }

    @Override
    protected void disconnected() {
        unsubscribe();
        expire();
    }

    @Override
    public String kind() {
        return "external";
    }

    private Runnable coalescingListener() {
        var session = new SessionAccess(host);
        var pending = new AtomicBoolean();
        return () -> {
            if (pending.compareAndSet(false, true)) {
                session.inBackground(() -> {
                    pending.set(false);
                    if (isConnected()) {
                        computeAgain();
                    }
                });
            }
        };
    }

    private void unsubscribe() {
        Registration ended = subscription;
        subscription = null;
        subscribedWith = null;
        if (ended != null) {
            ended.remove();
        }
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        computeAgainOnceRestored(in);
    }
}
