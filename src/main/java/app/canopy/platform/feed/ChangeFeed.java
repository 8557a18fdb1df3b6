package app.canopy.platform.feed;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells listeners in this server of committed changes, its own and those that {@code Peers} hears of. */
public final class ChangeFeed {

    private static final Logger LOG = LoggerFactory.getLogger(ChangeFeed.class);

    private final Map<Topic, Set<Consumer<List<String>>>> listeners = new ConcurrentHashMap<>();

    /**
     * Adds a listener, which runs on the thread of the writer or of {@code Peers} and so must only hand the news on.
     *
     * @return removes the listener
     */
    public Runnable subscribe(Topic topic, Runnable listener) {
        return subscribeToDetails(topic, details -> listener.run());
    }

    /** The same, with the details of {@link Changes}, if there are any. Two writers' may arrive in either order. */
    public Runnable subscribeToDetails(Topic topic, Consumer<List<String>> listener) {
        listeners.compute(topic, (key, present) -> {
            Set<Consumer<List<String>>> set = present == null ? ConcurrentHashMap.newKeySet() : present;
            set.add(listener);
            return set;
        });
        return () -> listeners.computeIfPresent(topic, (key, set) -> {
            set.remove(listener);
            return set.isEmpty() ? null : set;
        });
    }

    public int listenerCount() {
        return listeners.values().stream().mapToInt(Set::size).sum();
    }

    /** For when changes may have been missed. No minute has passed because of that. */
    public void publishEverything() {
        listeners.keySet().stream()
                .filter(topic -> !topic.equals(Minutes.TOPIC))
                .forEach(this::publish);
    }

    public void publish(Topic topic) {
        publish(topic, List.of());
    }

    void publish(Topic topic, List<String> details) {
        listenersOf(topic).forEach(listener -> tell(listener, topic, details));
    }

    /** For news that every tab gets, so that their work does not all come before the next click. */
    void publishGradually(Topic topic, Duration pause, Duration atMost) {
        var all = List.copyOf(listenersOf(topic));
        for (Consumer<List<String>> listener : all) {
            if (listenersOf(topic).contains(listener)) {
                tell(listener, topic, List.of());
                LockSupport.parkNanos(Math.min(pause.toNanos(), atMost.toNanos() / all.size()));
            }
        }
    }

    private Set<Consumer<List<String>>> listenersOf(Topic topic) {
        return listeners.getOrDefault(topic, Set.of());
    }

    private static void tell(Consumer<List<String>> listener, Topic topic, List<String> details) {
        try {
            listener.accept(details);
        } catch (RejectedExecutionException stopping) {
            LOG.debug("The server is stopping, so a listener of {} was not told", topic.name(), stopping);
        } catch (RuntimeException e) {
            LOG.warn("A listener of {} failed", topic.name(), e);
        }
    }
}
