package app.canopy.context;

import app.canopy.context.internal.NoBox;
import app.canopy.context.internal.SessionAccess;
import app.canopy.context.internal.consumer.ContentWatch;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableSupplier;
import java.util.function.Supplier;

/**
 * Shows the content of an async context once it is ready, and a fallback before that or after a failure: React's
 * {@code Suspense} and error boundary in one. It adds no box to the page.
 *
 * <pre>{@code
 * new Suspense(ORDERS, OrderList::new, ProgressBar::new,
 *         failed -> new Button("Try again", click -> failed.retry().run()));
 * }</pre>
 *
 * <p>The content stays during a {@linkplain Context#reload reload}, and is built again if the result differs. While the
 * context is {@linkplain Context#pending pending} the element has {@code aria-busy="true"}, for screen readers and CSS.
 */
@Tag(NoBox.TAG)
public class Suspense extends Component {

    /**
     * Creates the boundary.
     *
     * @param ready builds the content. If it throws, the exception goes to the session's error handler and
     *     {@code failed} is shown in its place, with a retry that builds the content again.
     * @param loading builds what is shown while waiting
     * @param failed builds what is shown after a failure
     */
    public <T> Suspense(
            Context<Async<T>> context,
            SerializableFunction<T, Component> ready,
            SerializableSupplier<Component> loading,
            SerializableFunction<Async.Failed<T>, Component> failed) {
        NoBox.wrap(this);
        ContentWatch.guarding(
                context.key(),
                this,
                state -> {
                    switch (state) {
                        case Async.Loading<T> waiting -> showInstead(loading);
                        case Async.Ready<T> arrived -> showReady(arrived.value(), ready, failed);
                        case Async.Failed<T> failure -> showInstead(() -> failed.apply(failure));
                    }
                },
                cause -> showInstead(() -> failed.apply(new Async.Failed<>(cause, () -> context.reload(this)))));
        context.pending().watch(this, busy -> getElement().setAttribute("aria-busy", busy.toString()));
    }

    /** The old content goes even if the fallback cannot be built. */
    private void showInstead(Supplier<Component> fallback) {
        Component content = null;
        try {
            content = fallback.get();
        } finally {
            NoBox.show(this, content);
        }
    }

    private <T> void showReady(
            T value,
            SerializableFunction<T, Component> ready,
            SerializableFunction<Async.Failed<T>, Component> failed) {
        try {
            NoBox.show(this, ready.apply(value));
        } catch (RuntimeException e) {
            SessionAccess.report(this, e);
            showInstead(() -> failed.apply(new Async.Failed<>(e, () -> showReady(value, ready, failed))));
        }
    }
}
