package app.canopy.context.internal.provider;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.SessionAccess;
import app.canopy.context.internal.tree.Tree;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableFunction;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import org.jspecify.annotations.Nullable;

/** A resource that the provider creates and closes. */
public final class LazySlot<T> extends ComputedSlot<T> {

    private final SerializableFunction<Needs, T> create;
    private transient @Nullable Lease lease;

    public LazySlot(
            ContextKey<T> context, Component host, List<ContextKey<?>> needs, SerializableFunction<Needs, T> create) {
        super(context, host, needs);
        this.create = create;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    protected T compute(Needs in, @Nullable Needs before) {
        T held = peek();
        T created;
        try {
            created = context.checked(create.apply(in));
        } catch (RuntimeException e) {
            giveUpLater();
            throw e;
        }
        if (held == created && lease != null) {
            lease.use(leasesAbove());
        } else if (held != null && context.same(held, created)) {
            // Consumers are not told of an equal value, so then it is the new one that goes unused.
            new SessionAccess(host).later(leaseOf(created)::giveUp);
        } else {
            giveUpLater();
            lease = leaseOf(created);
        }
        if (wasAttached() && !isConnected()) {
            disconnected();
        }
        return created;
    }

    @Override
    protected @Nullable T needFailed(Failure cause) {
        giveUpLater();
        return null;
    }

    @Override
    void idle() {
        // Asking a lazy need that has just been given up would create it anew for nobody.
        boolean needGone = sources().stream().anyMatch(source -> source instanceof LazySlot && source.peek() == null);
        if (needGone || isOutdated()) {
            forget();
            giveUpLater();
        }
    }

    /** A move and a preserved refresh both attach again within the request that detached. */
    @Override
    protected void disconnected() {
        UI requester = UI.getCurrent();
        new SessionAccess(host).later(() -> {
            if (Tree.ui(host) == null
                    && requester != null
                    && requester.getSession() != null
                    && !requester.isClosing()) {
                // A refresh closes the old UI midway, which under push runs this task before the new UI takes over.
                requester.beforeClientResponse(requester, response -> giveUpIfGone());
            } else {
                giveUpIfGone();
            }
        });
    }

    @Override
    public String kind() {
        return "lazy";
    }

    private void giveUpIfGone() {
        Lease left = lease;
        if (left != null && !isConnected()) {
            lease = null;
            forget();
            left.giveUp();
        }
    }

    /** Consumers hold the value until their turn comes. */
    private void giveUpLater() {
        Lease left = lease;
        lease = null;
        if (left != null) {
            new SessionAccess(host).later(left::giveUp);
        }
    }

    /** Closing an executor waits for its tasks, which must not hold up the session. */
    private Lease leaseOf(T value) {
        var made = new Lease(value, host, hasOwnExecutor() || value instanceof ExecutorService ? executor() : null);
        made.use(leasesAbove());
        return made;
    }

    /** None for a provider that has never been attached: it may never leave, and so never let go. */
    private List<Lease> leasesAbove() {
        var found = new ArrayList<Lease>();
        if (wasAttached()) {
            Upstream.walk(this, source -> {
                if (source instanceof LazySlot<?> lazy) {
                    lazy.restoreLease();
                    if (lazy.lease != null) {
                        found.add(lazy.lease);
                    }
                }
                return !(source instanceof LazySlot);
            });
        }
        return found;
    }

    private void restoreLease() {
        T held = peek();
        if (lease == null && held != null) {
            lease = leaseOf(held);
        }
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        in.registerValidation(this::restoreLease, 0);
    }
}
