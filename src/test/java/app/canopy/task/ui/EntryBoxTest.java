package app.canopy.task.ui;

import static com.github.mvysny.kaributesting.v10.LocatorJ._assertNoDialogs;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.dialog.Dialog;
import org.junit.jupiter.api.Test;

class EntryBoxTest extends TaskViewTest {

    @Test
    void whatIsRecognisedShowsAsChipsAndEndsUpOnTheTask() {
        set(entry(), "Call the vet tomorrow 5pm #pets !1");
        assertThat(texts("chip")).containsExactly("Tomorrow 5:00\u202fPM", "pets", "High");
        enter(entry().getValue());
        assertThat(facts("Call the vet")).containsExactly("Tomorrow 5:00\u202fPM", "High", "#pets");
        assertThat(texts("chip")).isEmpty();
    }

    @Test
    void aDismissedChipKeepsItsWordsInThatOneTitle() {
        set(entry(), "Read Annie tomorrow #films");
        click("Keep “tomorrow” in the title");
        assertThat(texts("chip")).containsExactly("films");
        enter(entry().getValue(), "Swim tomorrow");
        assertThat(titles()).containsExactly("Read Annie tomorrow", "Swim");
    }

    @Test
    void aRepeatIsDescribedInItsChip() {
        set(entry(), "Bins every monday");
        assertThat(texts("chip")).containsExactly("Every week on Mon");
    }

    @Test
    void ordinaryWordsGiveNoChip() {
        set(entry(), "Buy sun cream");
        assertThat(texts("chip")).isEmpty();
    }

    @Test
    void pastedLinesBecomeOneTaskEachWithoutTheirBullets() {
        fire(entry(), "pasted", "- Eggs\r\n\r\n2. Flour tomorrow\n* [ ] Sugar");
        assertThat(_get(Dialog.class).getHeaderTitle()).isEqualTo("You pasted 3 lines");
        click("Add one task each");
        assertThat(titles()).containsExactly("Eggs", "Flour", "Sugar");
        assertThat(facts("Flour")).containsExactly("Tomorrow");
        _assertNoDialogs();
    }

    @Test
    void aPasteWithOneBadLineAddsNothingAndSaysWhy() {
        fire(entry(), "pasted", "Eggs\n" + "x".repeat(501));
        click("Add one task each");
        assertThat(texts("problem")).singleElement().asString().contains("at most 500");
        assertThat(titles()).isEmpty();
    }

    @Test
    void aPasteOfTooManyLinesIsRefused() {
        fire(entry(), "pasted", "Eggs\n".repeat(201));
        click("Add one task each");
        assertThat(texts("problem")).singleElement().asString().contains("at most 200");
    }

    @Test
    void aRefusalGoesWhenTheUserEmptiesTheBox() {
        enter("x".repeat(501));
        fire(entry(), "emptied", "");
        assertThat(entry().isInvalid()).isFalse();
    }
}
