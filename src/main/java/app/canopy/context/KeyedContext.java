package app.canopy.context;

import app.canopy.context.internal.consumer.KeyWatch;
import app.canopy.context.internal.consumer.KeyedPart;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.Optional;

/**
 * The entries of a {@link KeyedMap} inside a context's value, watched one key at a time. A change to one entry reaches
 * only that key's consumers, and costs the same however many others there are; with {@link Context#select}, every row's
 * selector would run.
 *
 * <pre>{@code
 * static final KeyedContext<UUID, Task> TASKS = BOARD.keyed(Board::tasks);
 *
 * TASKS.watch(row, id, task -> task.ifPresent(row::show));
 * }</pre>
 *
 * <p>Keep it in a static field: consumers share the work only if they share the instance.
 *
 * @param <K> the keys' type
 * @param <V> the values' type
 */
public final class KeyedContext<K, V> implements Serializable {

    private final KeyedPart<?, K, V> part;

    KeyedContext(KeyedPart<?, K, V> part) {
        this.part = part;
    }

    /** Like {@link Context#watch}, for one entry. The callback gets an empty value while the map lacks the key. */
    public Registration watch(Component owner, K key, SerializableConsumer<Optional<V>> onValue) {
        return new KeyWatch<>(part, owner, key, onValue).start();
    }
}
