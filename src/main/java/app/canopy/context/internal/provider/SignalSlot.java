package app.canopy.context.internal.provider;

import static java.util.Objects.requireNonNull;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.SessionAccess;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import com.vaadin.flow.signals.Signal;
import com.vaadin.flow.signals.impl.TransientListener;
import com.vaadin.flow.signals.impl.UsageTracker;
import com.vaadin.flow.signals.local.AbstractLocalSignal;
import com.vaadin.flow.signals.local.ValueSignal;
import com.vaadin.flow.signals.shared.SharedValueSignal;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The value of a Vaadin signal. It listens to what the signal reads directly: an effect would keep a shared signal in
 * the serialized session, and a cached signal can deadlock with a busy writer.
 */
public final class SignalSlot<T> extends ComputedSlot<T> {

    private final SerializableFunction<Needs, Signal<T>> source;
    private transient @Nullable Signal<T> signal;
    private transient @Nullable List<Registration> listening;

    public SignalSlot(
            ContextKey<T> context,
            Component host,
            List<ContextKey<?>> needs,
            SerializableFunction<Needs, Signal<T>> source) {
        super(context, host, needs);
        this.source = source;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    protected T compute(Needs in, @Nullable Needs before) {
        stopListening();
        if (!isConnected()) {
            expire();
        }
        if (writes.holdsBack(in == before)) {
            return requireNonNull(peek());
        }
        if (in != before || signal == null) {
            signal = null;
            signal = requireNonNull(source.apply(in), () -> "The provider of " + context + " got no signal.");
        }
        Signal<T> followed = signal;
        // A request reads shared signals as they were when it first did, and could not tell a later change from that.
        return Signal.runWithoutTransaction(() -> readAndListen(followed));
    }

    @Override
    public boolean isWritable() {
        settle();
        return signal instanceof ValueSignal || signal instanceof SharedValueSignal;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The stage only reports.
    public void write(UnaryOperator<T> change) {
        if (signal instanceof ValueSignal<T> local) {
            Signal.runWithoutTransaction(() -> local.update(change::apply));
        } else if (signal instanceof SharedValueSignal<T> shared) {
            var session = new SessionAccess(host);
            shared.update(change::apply).result().whenComplete((outcome, error) -> {
                if (error != null || !outcome.successful()) {
                    var refusal = new IllegalStateException("The signal of " + context + " refused a write.", error);
                    session.inBackground(() -> SessionAccess.report(host, refusal));
                }
            });
        }
        computeAgain();
    }

    @Override
    public boolean takesUnsavedChanges() {
        return true;
    }

    @Override
    protected boolean isEager() {
        return true;
    }

    @Override
    protected @Nullable T needFailed(Failure cause) {
        stopListening();
        signal = null;
        return null;
    }

    @Override
    protected void disconnected() {
        stopListening();
        expire();
    }

    @Override
    public String kind() {
        return "signal";
    }

    /** It also listens if the read throws, since the next change may mend that. */
    private T readAndListen(Signal<T> followed) {
        var usages = new ArrayList<UsageTracker.Usage>();
        try {
            T value = UsageTracker.track(followed::get, usages::add);
            // A shared signal takes its value before it notes what counts as a change, and misses a write in between.
            return usages.stream().allMatch(SignalSlot::isLocal) ? value : Signal.untracked(followed::get);
        } finally {
            if (isConnected()) {
                var heard = new AtomicBoolean();
                var session = new SessionAccess(host);
                listening = new ArrayList<>();
                for (UsageTracker.Usage usage : usages) {
                    boolean local = isLocal(usage);
                    listening.add(usage.onNextChange(new Listener(immediate -> {
                        if (heard.compareAndSet(false, true)) {
                            hear(session, immediate, local);
                        }
                    })));
                }
            }
        }
    }

    private static boolean isLocal(UsageTracker.Usage usage) {
        return usage.getClass().getNestHost().equals(AbstractLocalSignal.class);
    }

    /** A shared signal calls this under its own lock, where no consumer may run: two writers could block each other. */
    private void hear(SessionAccess session, boolean whileReading, boolean local) {
        if (whileReading || !session.isLocked()) {
            session.inBackground(this::readAgain);
        } else if (local) {
            session.soon(this::readAgain);
        } else {
            Scheduler scheduler = Scheduler.of(host);
            expire();
            changed(scheduler);
            session.later(scheduler::drain);
        }
    }

    private void readAgain() {
        if (isConnected()) {
            computeAgain();
        }
    }

    private void stopListening() {
        List<Registration> ended = listening;
        listening = null;
        if (ended != null) {
            ended.forEach(Registration::remove);
        }
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        computeAgainOnceRestored(in);
    }

    /** A local signal is serialized with its listeners. This one comes back deaf, and the slot listens anew. */
    private static final class Listener implements TransientListener {
        private final transient @Nullable Consumer<Boolean> onChange;

        Listener(Consumer<Boolean> onChange) {
            this.onChange = onChange;
        }

        @Override
        public boolean invoke(boolean immediate) {
            if (onChange != null) {
                onChange.accept(immediate);
            }
            return false;
        }
    }
}
