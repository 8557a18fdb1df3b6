package app.canopy.context;

import app.canopy.context.internal.NoBox;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Builds its content from one or two contexts, and builds it again when they change. It adds no box to the page.
 *
 * <pre>{@code
 * add(new ContextConsumer(USER, user -> user.isAdmin() ? new AdminPanel() : null));
 * }</pre>
 *
 * <p>New content replaces the old, along with its focus and unsaved input; a null result shows nothing. To update a
 * component in place, use {@link Context#watch}.
 */
@Tag(NoBox.TAG)
public class ContextConsumer extends Component {

    /** Creates a consumer of one context. */
    public <T> ContextConsumer(Context<T> context, SerializableFunction<T, @Nullable Component> build) {
        NoBox.wrap(this);
        context.watch(this, value -> NoBox.show(this, build.apply(value)));
    }

    /** Creates a consumer of two contexts. A batch that changes both builds once. */
    public <A, B> ContextConsumer(
            Context<A> first, Context<B> second, SerializableBiFunction<A, B, @Nullable Component> build) {
        NoBox.wrap(this);
        var both = new Both<>(first, second, build);
        first.watch(this, value -> both.rebuild());
        second.watch(this, value -> both.rebuild());
    }

    private final class Both<A, B> implements Serializable {
        private final Context<A> first;
        private final Context<B> second;
        private final SerializableBiFunction<A, B, @Nullable Component> build;
        private @Nullable A builtFirst;
        private @Nullable B builtSecond;

        Both(Context<A> first, Context<B> second, SerializableBiFunction<A, B, @Nullable Component> build) {
            this.first = first;
            this.second = second;
            this.build = build;
        }

        void rebuild() {
            A a = first.read(ContextConsumer.this);
            // A missing second context is for its own subscription to report.
            B b = second.find(ContextConsumer.this).orElse(null);
            if (b == null) {
                return;
            }
            if (builtFirst == null
                    || builtSecond == null
                    || !first.key().same(builtFirst, a)
                    || !second.key().same(builtSecond, b)) {
                builtFirst = a;
                builtSecond = b;
                NoBox.show(ContextConsumer.this, build.apply(a, b));
            }
        }
    }
}
