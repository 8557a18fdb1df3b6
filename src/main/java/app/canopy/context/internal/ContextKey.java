package app.canopy.context.internal;

import app.canopy.context.Context;
import app.canopy.context.internal.tree.Diagnosis;
import com.vaadin.flow.component.Component;
import java.io.Serial;
import java.io.Serializable;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A {@link Context} as the engine knows it: its name, default and rules. Compared by identity. */
public final class ContextKey<T> implements Serializable {

    /** What a context was declared with. A null default makes it required. */
    public record Rules<T>(String name, @Nullable T defaultValue, BiPredicate<T, T> equality, boolean secret) {}

    /** Null for a key that only the engine uses. */
    private final transient @Nullable Context<T> context;

    private final transient Rules<T> rules;
    private final transient Function<String, RuntimeException> missing;
    private final transient Serializable id;
    private final transient ContextKey<?> subject;
    private transient @Nullable ContextKey<Boolean> pending;

    /** {@code missing} makes the error for want of a provider, whose constructor is not public. */
    public ContextKey(@Nullable Context<T> context, Rules<T> rules, Function<String, RuntimeException> missing) {
        if (rules.name.isBlank()) {
            throw new IllegalArgumentException("A context needs a name, which error messages use to point at it.");
        }
        this.context = context;
        this.rules = rules;
        this.missing = missing;
        this.id = ContextId.register(rules.name, this);
        this.subject = this;
    }

    private ContextKey(Context<T> context, Rules<T> rules, ContextKey<?> subject) {
        this.context = context;
        this.rules = rules;
        this.missing = subject.missing;
        this.id = new PendingId(subject);
        this.subject = subject;
    }

    public static <T> ContextKey<T> internal(String name, T defaultValue) {
        return new ContextKey<>(
                null, new Rules<>(name, defaultValue, Object::equals, false), IllegalStateException::new);
    }

    public static String nullRefusal(String name) {
        return "The value of context \"" + name + "\" cannot be null. For a value that may be absent, declare a "
                + "Context<Optional<T>>; for a context with no default, use Context.required.";
    }

    public Context<T> context() {
        return Objects.requireNonNull(context);
    }

    /** Makes the key that tells whether work is under way for this one. Call it once, before the key is shared. */
    public ContextKey<Boolean> createPending(Context<Boolean> facade) {
        var flag = new ContextKey<>(facade, new Rules<>(rules.name + " pending", false, Object::equals, false), this);
        flag.pending = flag;
        pending = flag;
        return flag;
    }

    public ContextKey<Boolean> pending() {
        return Objects.requireNonNull(pending);
    }

    /** The key whose provider provides this one too: itself, unless it tells of another's pending work. */
    public ContextKey<?> subject() {
        return subject;
    }

    public Rules<T> rules() {
        return rules;
    }

    public String name() {
        return rules.name;
    }

    public boolean isRequired() {
        return rules.defaultValue == null;
    }

    public boolean isSecret() {
        return rules.secret;
    }

    public RuntimeException missingFor(Component asker) {
        return missing.apply(Diagnosis.explain(this, asker));
    }

    public T defaultFor(Component asker) {
        if (rules.defaultValue == null) {
            throw missingFor(asker);
        }
        return rules.defaultValue;
    }

    @SuppressWarnings("ReferenceEquality")
    public boolean same(T a, T b) {
        return a == b || rules.equality.test(a, b);
    }

    public T checked(@Nullable T value) {
        if (value == null) {
            throw new NullPointerException(nullRefusal(rules.name));
        }
        return value;
    }

    @Override
    public String toString() {
        return "context \"" + rules.name + "\"";
    }

    @Serial
    private Object writeReplace() {
        return id;
    }

    private record PendingId(ContextKey<?> subject) implements Serializable {
        @Serial
        @SuppressWarnings("UnusedMethod")
        private Object readResolve() {
            return subject.pending();
        }
    }
}
