package app.canopy.task.quickadd;

import static app.canopy.platform.language.Language.ENGLISH;
import static app.canopy.task.quickadd.Typing.NOW;
import static app.canopy.task.quickadd.Typing.due;
import static app.canopy.task.quickadd.Typing.rule;
import static app.canopy.task.quickadd.Typing.type;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.language.Language;
import app.canopy.task.quickadd.QuickAdd.Part;
import app.canopy.task.quickadd.QuickAdd.Part.Kind;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuickAddTest {

    @ParameterizedTest
    @CsvSource({
        "ENGLISH, Call the vet, tomorrow 5pm",
        "FRENCH, Appeler le véto, Demain à 17h",
        "SPANISH, Llamar al veterinario, mañana  a las 5"
    })
    void aDateATagAndAPriorityBecomeChipsWithTheWordsAsTyped(Language language, String title, String when) {
        QuickAdd added = type(title + " " + when + " #pets !1", language);

        assertThat(added.title()).isEqualTo(title);
        assertThat(due(added)).isEqualTo("2031-01-16 17:00");
        assertThat(added.schedule().orElseThrow().due().zone()).isEqualTo(NOW.getZone());
        assertThat(added.tags()).containsExactly("pets");
        assertThat(added.priority()).hasValue(1);
        assertThat(added.parts())
                .containsExactly(new Part(Kind.DATE, when), new Part(Kind.TAG, "#pets"), new Part(Kind.PRIORITY, "!1"));
    }

    @Test
    void aDismissedDateStaysInTheTitleWhole() {
        QuickAdd added = type("Call tomorrow 5pm #pets", ENGLISH, new Part(Kind.DATE, "tomorrow 5pm"));

        assertThat(added.title()).isEqualTo("Call tomorrow 5pm");
        assertThat(added.schedule()).isEmpty();
        assertThat(added.parts()).containsExactly(new Part(Kind.TAG, "#pets"));
    }

    @Test
    void dismissingATagOrAPriorityLeavesTheDateBeforeIt() {
        QuickAdd added =
                type("Call tomorrow #pets !1", ENGLISH, new Part(Kind.TAG, "#pets"), new Part(Kind.PRIORITY, "!1"));

        assertThat(added.title()).isEqualTo("Call #pets !1");
        assertThat(added.parts()).containsExactly(new Part(Kind.DATE, "tomorrow"));
    }

    @Test
    void aRepeatAndItsTimeAreDismissedApart() {
        String line = "Bins every monday at 7pm";
        QuickAdd withoutTime = type(line, ENGLISH, new Part(Kind.DATE, "at 7pm"));
        QuickAdd withoutRepeat = type(line, ENGLISH, new Part(Kind.REPEAT, "every monday"));

        assertThat(withoutTime.title()).isEqualTo("Bins at 7pm");
        assertThat(due(withoutTime)).isEqualTo("2031-01-20");
        assertThat(withoutRepeat.title()).isEqualTo("Bins every monday");
        assertThat(due(withoutRepeat)).isEqualTo("2031-01-15 19:00");
        assertThat(rule(withoutRepeat)).isNull();
    }

    @Test
    void tagsCountAnywhereAndOnceEach() {
        QuickAdd added = type("#Maison Buy #été-31 paint #maison #to_do", ENGLISH);

        assertThat(added.title()).isEqualTo("Buy paint");
        assertThat(added.tags()).containsExactly("Maison", "été-31", "to_do");
    }

    @Test
    void aTagHasAtMostFiftyCharacters() {
        assertThat(type("Buy #" + "a".repeat(50), ENGLISH).tags()).hasSize(1);
        assertThat(type("Buy #" + "a".repeat(51), ENGLISH).tags()).isEmpty();
    }

    @Test
    void theLastPriorityCountsAndAnEarlierOneIsTitle() {
        QuickAdd added = type("Pay !1 rent !3", ENGLISH);

        assertThat(added.title()).isEqualTo("Pay !1 rent");
        assertThat(added.priority()).hasValue(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fix #12", "Learn C#", "Read a#b", "Go # now", "Go #--", "Wow!1", "Pay !4", "Pay !10"})
    void marksThatAreNoTagOrPriorityAreTitle(String line) {
        assertThat(type(line, ENGLISH).title()).isEqualTo(line);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Tomorrow", "Tomorrow 5pm", "Every monday", "#pets", "#pets !1", ""})
    void aTitleIsNeverEmptied(String line) {
        QuickAdd added = type(line, ENGLISH);

        assertThat(added.title()).isEqualTo(line);
        assertThat(added.parts()).isEmpty();
    }

    @Test
    void aDateThatIsTheWholeTitleStillTakesATag() {
        QuickAdd added = type("Tomorrow #films", ENGLISH);

        assertThat(added.title()).isEqualTo("Tomorrow");
        assertThat(added.parts()).containsExactly(new Part(Kind.TAG, "#films"));
    }

    @Test
    void tonightIsNotOverdueWhenTypedLate() {
        assertThat(due(QuickAdd.parse("Lock up tonight", ENGLISH, NOW.withHour(22), Set.of())))
                .isEqualTo("2031-01-15");
    }
}
