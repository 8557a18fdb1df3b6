package app.canopy.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.context.support.MockTab;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class KeyedMapTest {

    /** Several keys share each hash, and hashes differ in both their lowest and their highest bits. */
    record Key(int id) implements Serializable {
        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && key.id == id;
        }

        @Override
        public int hashCode() {
            return Integer.rotateRight(id / 3, 3);
        }
    }

    /** A value of zero removes the key. */
    record Edit(Key key, int value) {}

    @Provide
    Arbitrary<List<Edit>> edits() {
        return Combinators.combine(
                        Arbitraries.integers().between(0, 150).map(Key::new),
                        Arbitraries.integers().between(0, 2))
                .as(Edit::new)
                .list()
                .ofMaxSize(200);
    }

    @Property(seed = "25", tries = 200)
    @SuppressWarnings("ReferenceEquality")
    void itBehavesLikeAPlainMapAndKnowsWhatChanged(@ForAll("edits") List<Edit> edits) {
        var plain = new HashMap<Key, Integer>();
        var history = new ArrayList<>(List.of(KeyedMap.<Key, Integer>empty()));
        for (Edit edit : edits) {
            KeyedMap<Key, Integer> before = history.getLast();
            var plainBefore = Map.copyOf(plain);
            var after = edit.value == 0 ? before.without(edit.key) : before.with(edit.key, edit.value);
            plain.compute(edit.key, (key, old) -> edit.value == 0 ? null : edit.value);
            history.add(after);

            assertThat(after).isEqualTo(plain).hasSameHashCodeAs(plain).hasSameSizeAs(plain);
            assertThat(plainBefore).isEqualTo(before);
            assertThat(after == before).isEqualTo(plain.equals(plainBefore));
            assertDifference(after, history.get(history.size() / 2));
        }
        assertDifference(history.getLast(), KeyedMap.copyOf(plain));
        assertThat(MockTab.copy(history.getLast())).isEqualTo(plain);
    }

    @Test
    void itRefusesNullsAndChangesInPlace() {
        var map = KeyedMap.copyOf(Map.of("a", 1));

        assertThatThrownBy(() -> map.with("b", null)).isInstanceOf(NullPointerException.class);
        assertThatThrownBy(() -> map.with(null, 1)).isInstanceOf(NullPointerException.class);
        assertThatThrownBy(() -> map.put("b", 2)).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> map.remove("a")).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(map::clear).isInstanceOf(UnsupportedOperationException.class);
    }

    private static void assertDifference(KeyedMap<Key, Integer> a, KeyedMap<Key, Integer> b) {
        var expected = Stream.concat(a.keySet().stream(), b.keySet().stream())
                .filter(key -> !Objects.equals(a.get(key), b.get(key)))
                .collect(Collectors.toSet());
        var reported = new ArrayList<Key>();
        a.forEachDifference(b, reported::add);

        assertThat(reported).hasSameSizeAs(expected);
        assertThat(Set.copyOf(reported)).isEqualTo(expected);
        assertThat(a.equals(b)).isEqualTo(expected.isEmpty());
    }
}
