package app.canopy.platform.db;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Tells the other servers, twice a second at most, how often each key was counted here. Counting never waits for the
 * database, and what cannot be told is dropped.
 */
public final class SharedCounts {
    static final String COUNTED = "counted";

    private static final Logger LOG = LoggerFactory.getLogger(SharedCounts.class);
    private static final int MAX_KEYS = 10_000;
    private static final int MAX_KEY_LENGTH = 100;
    private static final Pattern WORD = Pattern.compile("([1-9]\\d{0,8})\\*(.*)");

    private final Database database;
    private final List<ObjIntConsumer<String>> listeners = new CopyOnWriteArrayList<>();
    private final Map<String, Integer> untold = new HashMap<>();
    private final Executor soon =
            CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS, Thread::startVirtualThread);

    public SharedCounts(Database database) {
        this.database = database;
    }

    public void count(String key) {
        if (database.isShared() && key.length() <= MAX_KEY_LENGTH) {
            note(key);
        }
    }

    /** The listener is given a key and how many more times another server has counted it. */
    public void onCountedElsewhere(ObjIntConsumer<String> listener) {
        listeners.add(listener);
    }

    void heard(String word) {
        Matcher count = WORD.matcher(word);
        if (count.matches()) {
            listeners.forEach(listener -> listener.accept(count.group(2), Integer.parseInt(count.group(1))));
        }
    }

    private synchronized void note(String key) {
        if (untold.isEmpty()) {
            soon.execute(this::tell);
        }
        if (untold.size() < MAX_KEYS || untold.containsKey(key)) {
            untold.merge(key, 1, Integer::sum);
        }
    }

    private void tell() {
        try {
            new NotifyMessage(database.name(), COUNTED, takeUntold()).send(database.sql());
        } catch (RuntimeException e) {
            LOG.debug("The other servers could not be told of some counts", e);
        }
    }

    private synchronized List<String> takeUntold() {
        List<String> words = untold.entrySet().stream()
                .map(count -> count.getValue() + "*" + count.getKey())
                .toList();
        untold.clear();
        return words;
    }
}
