package app.canopy.context.internal.provider;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.SessionAccess;
import app.canopy.context.internal.tree.Tree;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableFunction;
import java.util.List;

/** A resource that the provider creates and closes. */
public final class LazySlot<T> extends ComputedSlot<T> {

    private final SerializableFunction<Needs, T> create;

    public LazySlot(
            ContextKey<T> context, Component host, List<ContextKey<?>> needs, SerializableFunction<Needs, T> create) {
        super(context, host, needs);
        this.create = create;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    T compute(Needs in) {
        T held = peek();
        T created = context.checked(create.apply(in));
        if (held != null && held != created) {
            // Consumers are not told of an equal value, so then it is the new one that goes unused.
            closeLater(context.same(held, created) ? created : held);
        }
        if (wasAttached() && !isConnected()) {
            disconnected();
        }
        return created;
    }

    @Override
    void idle() {
        T held = peek();
        if (held != null && isOutdated()) {
            forget();
            closeLater(held);
        }
    }

    /** A move and a preserved refresh both attach again within the request that detached. */
    @Override
    void disconnected() {
        UI requester = UI.getCurrent();
        new SessionAccess(host).later(() -> {
            if (Tree.ui(host) == null
                    && requester != null
                    && requester.getSession() != null
                    && !requester.isClosing()) {
                // A refresh closes the old UI midway, which under push runs this task before the new UI takes over.
                requester.beforeClientResponse(requester, response -> releaseIfGone());
            } else {
                releaseIfGone();
            }
        });
    }

    @Override
    public String kind() {
        return "lazy";
    }

    private void releaseIfGone() {
        T left = peek();
        if (left != null && !isConnected()) {
            forget();
            close(left);
        }
    }

    /** Consumers hold the value until their turn comes. */
    private void closeLater(T value) {
        if (value instanceof AutoCloseable) {
            new SessionAccess(host).later(() -> close(value));
        }
    }

    private void close(T value) {
        if (value instanceof AutoCloseable resource) {
            try {
                resource.close();
            } catch (Exception e) {
                SessionAccess.report(host, e);
            }
        }
    }
}
