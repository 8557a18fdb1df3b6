package app.canopy.context;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.context.support.MockTab;
import app.canopy.context.support.Probe;
import java.util.ArrayList;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class KeyedContextTest extends MockTab {

    private static final Context<KeyedMap<Integer, String>> TITLES = Context.required("titles");
    private static final KeyedContext<Integer, String> BY_ID = TITLES.keyed(titles -> titles);

    private final ContextProvider<KeyedMap<Integer, String>> list =
            new ContextProvider<>(TITLES, KeyedMap.copyOf(Map.of(1, "one", 2, "two")));

    @BeforeEach
    void mountTheList() {
        mount(list);
    }

    @Test
    void aChangeReachesOnlyTheConsumersOfItsKey() {
        var first = row(1);
        var twin = row(1);
        var second = row(2);

        put(1, "uno");

        assertThat(first.seen).containsExactly("one", "uno").isEqualTo(twin.seen);
        assertThat(second.seen).containsExactly("two");
    }

    @Test
    void anAbsentKeyGivesAnEmptyValue() {
        var row = row(3);

        put(3, "three");
        list.setValue(list.getValue().without(3));

        assertThat(row.seen).containsExactly("absent", "three", "absent");
    }

    @Test
    void aMapBuiltAfreshIsComparedByItsEntries() {
        var first = row(1);
        var second = row(2);

        list.setValue(KeyedMap.copyOf(Map.of(1, "one", 2, "dos")));

        assertThat(first.seen).containsExactly("one");
        assertThat(second.seen).containsExactly("two", "dos");
    }

    @Test
    void aRowThatSawAPassingValueEndsOnTheLastOne() {
        var late = new ArrayList<Probe>();
        row(1).on("uno", () -> {
            put(2, "passing");
            late.add(row(2));
            put(2, "two");
        });

        put(1, "uno");

        assertThat(late.getFirst().seen).containsExactly("passing", "two");
    }

    @Test
    void theWorkForOneKeyDoesNotGrowWithTheOtherConsumers() {
        assertThat(readsForOneChangeAmong(2_000)).isEqualTo(readsForOneChangeAmong(10));
    }

    private static int readsForOneChangeAmong(int consumers) {
        var reads = new AtomicInteger();
        KeyedContext<Integer, String> counted = TITLES.keyed(titles -> {
            reads.incrementAndGet();
            return titles;
        });
        var provider = mount(new ContextProvider<>(TITLES, KeyedMap.empty()));
        IntStream.range(0, consumers).forEach(key -> counted.watch(provider, key, title -> {}));
        reads.set(0);
        provider.setValue(provider.getValue().with(5, "five"));
        return reads.get();
    }

    private Probe row(int id) {
        var row = new Probe();
        BY_ID.watch(row, id, title -> row.receive(title.orElse("absent")));
        list.add(row);
        return row;
    }

    private void put(int id, String title) {
        list.setValue(list.getValue().with(id, title));
    }
}
