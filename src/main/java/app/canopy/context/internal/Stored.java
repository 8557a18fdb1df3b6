package app.canopy.context.internal;

import app.canopy.context.Async;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Holds a value that can be had again, and is therefore left out of a serialized session if it is not serializable.
 * An {@link Optional} is not serializable itself, but is kept if its content is.
 */
public final class Stored<T> implements Serializable {

    private transient @Nullable T value;

    public Stored(@Nullable T value) {
        this.value = value;
    }

    /** Null if the value was left out. */
    public @Nullable T get() {
        return value;
    }

    public static boolean isPossible(@Nullable Object value) {
        return switch (value) {
            case null -> true;
            case Optional<?> optional -> isPossible(optional.orElse(null));
            case Async.Ready<?> ready -> ready.value() instanceof Serializable;
            default -> value instanceof Serializable;
        };
    }

    /** Writes the value, or null in place of one that cannot be written. */
    public static void write(ObjectOutputStream out, @Nullable Object value) throws IOException {
        writeOrFail(out, isPossible(value) ? value : null);
    }

    public static void writeOrFail(ObjectOutputStream out, @Nullable Object value) throws IOException {
        out.writeBoolean(value instanceof Optional);
        if (value instanceof Optional<?> optional) {
            writeOrFail(out, optional.orElse(null));
        } else {
            out.writeObject(value);
        }
    }

    public static @Nullable Object read(ObjectInputStream in) throws IOException, ClassNotFoundException {
        return in.readBoolean() ? Optional.ofNullable(read(in)) : in.readObject();
    }

    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        write(out, value);
    }

    @Serial
    @SuppressWarnings("unchecked")
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        value = (T) read(in);
    }
}
