package app.canopy.context;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableFunction;
import java.util.List;

/** A resource that the provider creates and closes. */
final class LazySlot<T> extends ComputedSlot<T> {

    private final SerializableFunction<Provider.Inputs, T> create;

    LazySlot(
            Context<T> context,
            Component host,
            List<Context<?>> needs,
            SerializableFunction<Provider.Inputs, T> create) {
        super(context, host, needs);
        this.create = create;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    T compute(Provider.Inputs in) {
        T replaced = peek();
        T created = context.checked(create.apply(in));
        if (replaced instanceof AutoCloseable && replaced != created) {
            // Consumers hold the old one until their turn comes.
            new SessionAccess(host).later(() -> close(replaced));
        }
        return created;
    }

    /** The replaced value is closed, so it cannot stay even if it equals the new one. */
    @Override
    boolean keepsEqualValue() {
        return false;
    }

    /** A move and a preserved refresh both attach again within the request that detached. */
    @Override
    void disconnected() {
        new SessionAccess(host).later(() -> {
            T left = peek();
            if (left != null && !isConnected()) {
                forget();
                close(left);
            }
        });
    }

    @Override
    String kind() {
        return "lazy";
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
