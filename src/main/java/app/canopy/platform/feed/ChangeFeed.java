package app.canopy.platform.feed;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    private final Map<Topic, Set<Consumer<Optional<Detail>>>> listeners = new ConcurrentHashMap<>();

    /**
     * Adds a listener, which runs on the thread of the writer or of {@code Peers} and so must only hand the news on.
     *
     * @return removes the listener
     */
    public Runnable subscribe(Topic topic, Runnable listener) {
        return subscribeToDetails(topic, detail -> listener.run());
    }

    /** The same, with the {@link Detail} of those changes that have one. Two writers' may arrive in either order. */
    public Runnable subscribeToDetails(Topic topic, Consumer<Optional<Detail>> listener) {
        listeners.compute(topic, (key, present) -> {
            Set<Consumer<Optional<Detail>>> set = present == null ? ConcurrentHashMap.newKeySet() : present;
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
        publish(topic, Optional.empty());
    }

    public void publish(Topic topic, Optional<Detail> detail) {
        listenersOf(topic).forEach(listener -> tell(listener, topic, detail));
    }

    /** For news that every tab gets, so that their work does not all come before the next click. */
    void publishGradually(Topic topic, Duration pause, Duration atMost) {
        var all = List.copyOf(listenersOf(topic));
        for (Consumer<Optional<Detail>> listener : all) {
            if (listenersOf(topic).contains(listener)) {
                tell(listener, topic, Optional.empty());
                LockSupport.parkNanos(Math.min(pause.toNanos(), atMost.toNanos() / all.size()));
            }
        }
    }

    private Set<Consumer<Optional<Detail>>> listenersOf(Topic topic) {
        return listeners.getOrDefault(topic, Set.of());
    }

    private static void tell(Consumer<Optional<Detail>> listener, Topic topic, Optional<Detail> detail) {
        try {
            listener.accept(detail);
        } catch (RejectedExecutionException stopping) {
            LOG.debug("The server is stopping, so a listener of {} was not told", topic.name(), stopping);
        } catch (RuntimeException e) {
            LOG.warn("A listener of {} failed", topic.name(), e);
        }
    }
}
