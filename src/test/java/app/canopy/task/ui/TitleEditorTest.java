package app.canopy.task.ui;

import static com.github.mvysny.kaributesting.v10.LocatorJ._assertNone;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.list.Membership;
import app.canopy.task.Edit;
import app.canopy.task.Filter;
import app.canopy.task.ui.row.TitleEditor;
import com.vaadin.flow.component.textfield.TextField;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TitleEditorTest extends TaskViewTest {
    private Shared home;
    private UUID task;
    private TextField editor;

    @BeforeEach
    void editATitle() {
        home = openBobsList(Membership.EDITOR, "One", "Two", "Three");
        go("lists/" + home.list() + "?filter=active");
        task = idOf("Two");
        command("Two", "edit");
        editor = field(TextField.class, "Edit title");
    }

    @Test
    void enterSavesTheTrimmedText() {
        set(editor, "  Deux ");
        press(editor, "Enter");
        assertThat(titles()).containsExactly("One", "Deux", "Three");
        _assertNone(TitleEditor.class);
    }

    @Test
    void leavingSaves() {
        set(editor, "Deux");
        blur(editor);
        assertThat(titles()).containsExactly("One", "Deux", "Three");
    }

    @Test
    void escapeDiscardsAlsoWhenABlurFollows() {
        set(editor, "Deux");
        press(editor, "Escape");
        blur(editor);
        assertThat(titles()).containsExactly("One", "Two", "Three");
    }

    @Test
    void emptyTextDeletesWithUndo() {
        set(editor, " ");
        press(editor, "Enter");
        assertThat(titles()).containsExactly("One", "Three");
        undo("Deleted “Two”.");
        assertThat(titles()).containsExactly("One", "Two", "Three");
    }

    @Test
    void anOverLongTitleStaysInTheEditor() {
        set(editor, "x".repeat(501));
        press(editor, "Enter");
        assertThat(_get(TitleEditor.class).getValue()).hasSize(501);
        assertThat(editor.getErrorMessage()).contains("at most 500");
    }

    @Test
    void theSecondToRenameIsToldAndReplacesOnlyByEnter() {
        set(editor, "Mine");
        services.tasks().edit(home.bob(), task, new Edit.Rename("Two", "Bob’s"));
        settle();
        press(editor, "Enter");
        blur(editor);
        assertThat(editor.getErrorMessage()).contains("changed the title to “Bob’s”");
        assertThat(backend.titles(ada, home.list())).contains("Bob’s");
        press(editor, "Enter");
        assertThat(titles()).containsExactly("One", "Mine", "Three");
    }

    @Test
    void typingSurvivesSomeoneDeletingTheTaskAndCanBringItBack() {
        set(editor, "Mine");
        services.trash().delete(home.bob(), List.of(task));
        assertThat(_get(TitleEditor.class).getValue()).isEqualTo("Mine");
        press(editor, "Enter");
        assertThat(editor.getErrorMessage()).startsWith("Someone has just deleted this task.");
        press(editor, "Enter");
        assertThat(titles()).containsExactly("One", "Mine", "Three");
    }

    @Test
    void theRowStaysOnThePageWhileSomeoneMovesIt() {
        var detached = new ArrayList<Object>();
        editor.addDetachListener(detached::add);
        services.arranging().place(home.bob(), task, idOf("Three"), false);
        assertThat(titles()).containsExactly("One", "Three", "Two");
        services.arranging().place(home.bob(), task, idOf("One"), true);
        assertThat(titles()).containsExactly("Two", "One", "Three");
        assertThat(detached).isEmpty();
    }

    @Test
    void escapeLetsADeletedTaskGo() {
        services.trash().delete(home.bob(), List.of(task));
        settle();
        press(editor, "Escape");
        assertThat(titles()).containsExactly("One", "Three");
    }

    @Test
    void typingSurvivesTheTaskLeavingTheFilter() {
        set(editor, "Mine");
        services.ticking().setDone(home.bob(), List.of(home.tasks().get(1)), true, ZoneId.of("UTC"));
        settle();
        press(_get(TitleEditor.class), "Enter");
        assertThat(titles()).containsExactly("One", "Three");
        assertThat(backend.titles(ada, home.list())).containsExactly("One", "Mine", "Three");
    }

    @Test
    void aWithdrawnShareTakesEvenTheRowBeingEdited() {
        services.trash().clear(home.bob(), home.list(), Filter.ALL);
        assertThat(titles()).containsExactly("Two");
        services.sharing().remove(home.bob(), home.list(), ada);
        assertThat(titles()).isEmpty();
    }

    @Test
    void theRowDoesNotFollowToAnotherList() {
        go("");
        assertThat(titles()).isEmpty();
    }
}
