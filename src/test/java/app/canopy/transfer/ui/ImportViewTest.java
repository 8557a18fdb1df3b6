package app.canopy.transfer.ui;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.shell.ViewTest;
import app.canopy.transfer.read.Column;
import com.github.mvysny.kaributesting.v10.UploadKt;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.upload.Upload;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ImportViewTest extends ViewTest {

    @BeforeEach
    void openWizard() {
        signIn(ada);
        go("import");
    }

    private static void paste(String text) {
        _setValue(_get(TextArea.class), text);
        click("Next");
    }

    private static String step() {
        return _get(H2.class).getText();
    }

    @SuppressWarnings("unchecked")
    private static <T> Select<T> choice(String name) {
        return field(Select.class, name);
    }

    @SuppressWarnings("unchecked")
    private static RadioButtonGroup<String> dateOrder() {
        return field(RadioButtonGroup.class, "Order of dates");
    }

    @Test
    void theFirstStepSaysWhatIsMissingOrUnreadable() {
        click("Next");
        assertThat(texts("wizard-problem")).containsExactly("Choose a file or paste some text first.");
        UploadKt._upload(
                _get(Upload.class), "tasks.xlsx", "application/octet-stream", "PK\3\4xl/workbook.xml".getBytes(UTF_8));
        settle();
        assertThat(texts("wizard-problem").getFirst()).contains("CSV UTF-8");
        assertThat(step()).isEqualTo("Choose a file or paste text");
    }

    @Test
    void aQuestionMustBeAnsweredAndBackLosesNothing() {
        String pasted = "Task,Due,Room\nPaint,03/04/2031,Hall\n,,Attic";
        paste(pasted);
        click("Next");
        assertThat(texts("wizard-problem").getFirst()).contains("03/04/2031");
        _setValue(dateOrder(), "dmy");
        settle();
        _setValue(choice("Room"), Column.TAGS);
        settle();
        click("Next");
        assertThat(step()).isEqualTo("One task found");
        assertThat(texts("preview-facts")).containsExactly("Apr 3, 2031#hall");
        assertThat(texts("import-warning")).containsExactly("Line 3: An entry with no title was skipped.");
        click("Next");
        _setValue(choice("Pasted text (one task)"), "new");
        _setValue(field(TextField.class, "Name of the new list"), "House");

        Stream.of("Back", "Back", "Back").forEach(ImportViewTest::click);
        assertThat(_get(TextArea.class).getValue()).isEqualTo(pasted);
        click("Next");
        assertThat(dateOrder().getValue()).isEqualTo("dmy");
        assertThat(choice("Room").getValue()).isEqualTo(Column.TAGS);
        Stream.of("Next", "Next", "Import one task").forEach(ImportViewTest::click);

        assertThat(step()).isEqualTo("Imported one task");
        assertThat(services.lists().lists(ada).getLast().list().name()).contains("House");
        click("Undo import");
        assertThat(services.lists().lists(ada)).hasSize(1);
    }

    @Test
    void guessedColumnsAreAcceptedByGoingOnAndAnImportCanBeUndoneLater() {
        paste("Paint\t2031-03-25\nSand\t2031-03-26");
        assertThat(choice("Column 2").getValue()).isEqualTo(Column.DUE);
        Stream.of("Next", "Next", "Import 2 tasks", "Import more").forEach(ImportViewTest::click);
        assertThat(backend.titles(ada, backend.inbox(ada))).containsExactly("Paint", "Sand");
        click("Undo import of Pasted text");
        assertThat(backend.titles(ada, backend.inbox(ada))).isEmpty();
    }

    @Test
    void theToastUndoesAnImportFromAnotherPage() {
        paste("Paint\nSand");
        Stream.of("Next", "Next", "Import 2 tasks").forEach(ImportViewTest::click);
        go("export");
        click("Undo");
        assertThat(backend.titles(ada, backend.inbox(ada))).isEmpty();
        assertThat(toasts()).containsExactly("The import was undone. Its tasks are in the trash.");
    }

    @Test
    void aRefusalReturnsToTheListsWhereOneCanBeLeftOut() {
        paste("Title,List\nPaint,House\nDig,Garden");
        Stream.of("Next", "Next").forEach(ImportViewTest::click);
        _setValue(_find(TextField.class).getFirst(), " ");
        click("Import 2 tasks");
        assertThat(texts("wizard-problem").getFirst()).startsWith("Nothing was added.");
        _setValue(choice("House (one task)"), "skip");
        click("Import one task");
        assertThat(texts("transfer-rows")).containsExactly("Open Garden");
    }
}
