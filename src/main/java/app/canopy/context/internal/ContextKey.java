package app.canopy.context.internal;

import app.canopy.context.Context;
import app.canopy.context.internal.tree.Diagnosis;
import com.vaadin.flow.component.Component;
import java.io.Serial;
import java.io.Serializable;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A {@link Context} as the engine knows it: its name, default and rules. Compared by identity. */
public final class ContextKey<T> implements Serializable {

    /** What a context was declared with. A null default makes it required. */
    public record Rules<T>(String name, @Nullable T defaultValue, BiPredicate<T, T> equality, boolean secret) {}

    private final transient Context<T> context;
    private final transient Rules<T> rules;
    private final transient Function<String, RuntimeException> missing;
    private final transient ContextId id;

    /** {@code missing} makes the error for want of a provider, whose constructor is not public. */
    public ContextKey(Context<T> context, Rules<T> rules, Function<String, RuntimeException> missing) {
        if (rules.name.isBlank()) {
            throw new IllegalArgumentException("A context needs a name, which error messages use to point at it.");
        }
        this.context = context;
        this.rules = rules;
        this.missing = missing;
        this.id = ContextId.register(rules.name, this);
    }

    public static String nullRefusal(String name) {
        return "The value of context \"" + name + "\" cannot be null. For a value that may be absent, declare a "
                + "Context<Optional<T>>; for a context with no default, use Context.required.";
    }

    public Context<T> context() {
        return context;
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

    public T defaultFor(Component asker) {
        if (rules.defaultValue == null) {
            throw missing.apply(Diagnosis.explain(this, asker));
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
}
