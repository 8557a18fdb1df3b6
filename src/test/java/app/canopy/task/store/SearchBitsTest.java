package app.canopy.task.store;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SearchBitsTest {

    @Property
    void aTextHasTheBitsOfAnyPartOfIt(@ForAll String before, @ForAll String part, @ForAll String after) {
        SearchBits text = SearchBits.of(before + part + after);
        SearchBits wanted = SearchBits.of(part);
        assertThat(new SearchBits(text.first() & wanted.first(), text.second() & wanted.second()))
                .isEqualTo(wanted);
    }

    @Example
    void theStoredBitsNeverChange() {
        assertThat(SearchBits.of("buy oat milk\nto go")).isEqualTo(new SearchBits(0x40001L, 0x800001000000L));
    }
}
