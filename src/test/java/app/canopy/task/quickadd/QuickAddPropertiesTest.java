package app.canopy.task.quickadd;

import static app.canopy.task.quickadd.Typing.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.language.Language;
import app.canopy.task.quickadd.QuickAdd.Part;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class QuickAddPropertiesTest {

    private static final String[] PIECES = """
            Call|the|#pets|#Pets|#12|!1|!3|!9|.|,|tomorrow|monday|sat|next week|in 999 years|5 March|Feb 30|5pm|at 5
            17:00|99:99|2031-03-01|0000-00-00|9999-12-31|every day|every mon,thu|every 999 years|on the 31st|tonight
            morning|starting|in 2 hours|demain|ce soir|17h30|à 5h|tous les lundis|le 0|31/02|premier mars|de chaque mois
            mañana|a las 5|cada mes|los lunes|por la tarde|el día 99|en 3 días|el 5/13|y media
            """.strip().split("[|\n]");

    @Property(seed = "51", tries = 3000)
    void everyWordIsInTheTitleOrInOneChip(
            @ForAll("lines") String line, @ForAll Language language, @ForAll @IntRange(max = 20_000) int hours) {
        QuickAdd added = QuickAdd.parse(line, language, NOW.plusHours(hours), Set.of());

        assertThat(allWords(added)).containsExactlyInAnyOrderElementsOf(words(line));
        assertThat(added.title().isEmpty()).isEqualTo(words(line).isEmpty());
    }

    @Property(seed = "52")
    void dismissingChipsOneByOneLosesNoWordAndEndsWithTheWholeLine(
            @ForAll("lines") String line, @ForAll Language language) {
        Set<Part> dismissed = new HashSet<>();
        QuickAdd added = QuickAdd.parse(line, language, NOW, dismissed);
        while (!added.parts().isEmpty()) {
            assertThat(dismissed.add(added.parts().getLast())).isTrue();
            added = QuickAdd.parse(line, language, NOW, dismissed);
            assertThat(allWords(added)).containsExactlyInAnyOrderElementsOf(words(line));
        }

        assertThat(words(added.title())).isEqualTo(words(line));
        assertThat(added.schedule()).isEmpty();
    }

    @Provide
    Arbitrary<String> lines() {
        return Arbitraries.oneOf(
                Arbitraries.of(PIECES).list().ofMaxSize(8).map(pieces -> String.join(" ", pieces)),
                Arbitraries.oneOf(Arbitraries.of(PIECES), Arbitraries.strings().ofMaxLength(6))
                        .list()
                        .ofMaxSize(30)
                        .map(pieces -> String.join("\u00A0 ", pieces)));
    }

    private static List<String> allWords(QuickAdd added) {
        return Stream.concat(Stream.of(added.title()), added.parts().stream().map(Part::words))
                .flatMap(text -> words(text).stream())
                .toList();
    }

    private static List<String> words(String text) {
        return Stream.of(text.split("\\p{IsWhite_Space}+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
