package app.canopy.context;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.NoBox;
import app.canopy.context.internal.Stored;
import app.canopy.context.internal.consumer.ContentWatch;
import app.canopy.context.internal.tree.Lookup;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds its content from one or two contexts, and builds it again when they change. It adds no box to the page.
 *
 * <pre>{@code
 * add(new ContextConsumer(USER, user -> user.isAdmin() ? new AdminPanel() : null));
 * }</pre>
 *
 * <p>New content replaces the old, along with its focus and unsaved input; a null result shows nothing. To update a
 * component in place, use {@link Context#watch}. It shows nothing either while a provider has failed, or after the
 * builder has thrown. It always runs before the consumers in its content.
 */
@Tag(NoBox.TAG)
public class ContextConsumer extends Component {

    /** Creates a consumer of one context. */
    public <T> ContextConsumer(Context<T> context, SerializableFunction<T, @Nullable Component> build) {
        NoBox.wrap(this);
        ContentWatch.guarding(context.key(), this, value -> show(() -> build.apply(value)), cause -> clear());
    }

    /** Creates a consumer of two contexts. A batch that changes both builds once. */
    public <A, B> ContextConsumer(
            Context<A> first, Context<B> second, SerializableBiFunction<A, B, @Nullable Component> build) {
        NoBox.wrap(this);
        var both = new Both<>(first, second, build);
        ContentWatch.guarding(first.key(), this, value -> both.rebuild(), cause -> both.forget());
        ContentWatch.guarding(second.key(), this, value -> both.rebuild(), cause -> both.forget());
    }

    private void show(Supplier<@Nullable Component> build) {
        Component content;
        try {
            content = build.get();
        } catch (RuntimeException e) {
            clear();
            throw e;
        }
        NoBox.show(this, content);
    }

    private void clear() {
        NoBox.show(this, null);
    }

    private final class Both<A, B> implements Serializable {
        private final ContextKey<A> first;
        private final ContextKey<B> second;
        private final SerializableBiFunction<A, B, @Nullable Component> build;
        private Stored<A> builtFirst = new Stored<>(null);
        private Stored<B> builtSecond = new Stored<>(null);

        Both(Context<A> first, Context<B> second, SerializableBiFunction<A, B, @Nullable Component> build) {
            this.first = first.key();
            this.second = second.key();
            this.build = build;
        }

        void rebuild() {
            A a = valueOf(first);
            B b = valueOf(second);
            if (a == null || b == null) {
                forget();
            } else if (isNew(first, builtFirst.get(), a) || isNew(second, builtSecond.get(), b)) {
                builtFirst = new Stored<>(a);
                builtSecond = new Stored<>(b);
                show(() -> build.apply(a, b));
            }
        }

        void forget() {
            builtFirst = new Stored<>(null);
            clear();
        }

        /** A missing or failed context is for its own subscription to report. */
        private <V> @Nullable V valueOf(ContextKey<V> context) {
            try {
                return Lookup.slot(context, ContextConsumer.this).get(ContextConsumer.this);
            } catch (RuntimeException unavailable) {
                return null;
            }
        }

        private static <V> boolean isNew(ContextKey<V> context, @Nullable V built, V now) {
            return built == null || !context.same(built, now);
        }
    }
}
