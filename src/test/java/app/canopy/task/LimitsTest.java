package app.canopy.task;

import static app.canopy.schema.Tables.TASK_LIST;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.change.Applied;
import app.canopy.task.query.TaskQuery;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LimitsTest extends Household {
    @Test
    void textsHoldAnyUnicodeUpToTheirLimitAndNoMore() {
        String title = "🌳".repeat(Limits.TITLE_LENGTH);
        String notes = "🌳".repeat(Limits.NOTES_LENGTH);
        Task task = add(title);
        assertThat(reread(task).title()).isEqualTo(title);
        assertThat(services.tasks()
                        .edit(ada, task.id(), new Edit.SetNotes("", notes))
                        .details()
                        .notes())
                .isEqualTo(notes);
        assertThat(titles(ada, new TaskQuery.Search("🌳".repeat(Limits.SEARCH_LENGTH))))
                .hasSize(1);
        assertThat(add("a\0b\ud800'; --").title()).isEqualTo("a b\ufffd'; --");

        assertRefused("title.tooLong", () -> add(title + "x"));
        assertRefused("title.tooLong", () -> addBelow(task, title + "x"));
        assertRefused("title.tooLong", () -> edit(task, new Edit.Rename(title, title + "x")));
        assertRefused("title.empty", () -> edit(task, new Edit.Rename(title, " ")));
        assertRefused("notes.tooLong", () -> edit(task, new Edit.SetNotes(notes, notes + "x")));
        assertRefused("search.tooLong", () -> titles(ada, new TaskQuery.Search("x".repeat(Limits.SEARCH_LENGTH + 1))));
    }

    @Test
    void tagsAreLimitedInNumberLengthAndCharacters() {
        Task task = add(home, Draft.titled("Task").tagged("#Home").tagged("x".repeat(Limits.TAG_LENGTH)));
        assertRefused("tag.tooLong", () -> edit(task, new Edit.AddTags(List.of("x".repeat(Limits.TAG_LENGTH + 1)))));
        assertRefused("tag.characters", () -> edit(task, new Edit.AddTags(List.of("two words"))));

        edit(
                task,
                new Edit.AddTags(IntStream.range(2, Limits.TAGS)
                        .mapToObj(String::valueOf)
                        .toList()));
        assertThat(edit(task, new Edit.AddTags(List.of("HOME"))).tags()).hasSize(Limits.TAGS);
        assertRefused("tag.tooMany", () -> edit(task, new Edit.AddTags(List.of("more"))));
        assertThat(edit(task, new Edit.RemoveTag("#HOME")).tags()).doesNotContain("home");
    }

    @Test
    void depthBatchesQuantitiesAndPricesAreLimited() {
        Task deepest = Stream.iterate(add("Top"), parent -> addBelow(parent, "Child"))
                .skip(Limits.SUBTASK_DEPTH)
                .findFirst()
                .orElseThrow();
        assertRefused("subtasks.tooDeep", () -> addBelow(deepest, "Too deep"));

        int many = Limits.TASKS_AT_ONCE + 1;
        assertRefused(
                "tasks.tooManyAtOnce",
                () -> services.tasks().add(ada, home, Collections.nCopies(many, Draft.titled("x"))));
        assertRefused(
                "tasks.tooManyAtOnce", () -> services.trash().delete(ada, Collections.nCopies(many, deepest.id())));

        UUID shop = shop("EUR");
        Task item = add(shop, Draft.titled("Item"));
        assertRefused("quantity.range", () -> edit(item, new Edit.AddQuantity(-1)));
        assertRefused("quantity.range", () -> edit(item, new Edit.AddQuantity(Integer.MAX_VALUE)));
        edit(item, new Edit.SetQuantity(1, Limits.QUANTITY));
        assertRefused("quantity.range", () -> add(shop, Draft.titled("Item")));
        assertRefused("unitPrice.range", () -> edit(item, new Edit.SetPrice(Optional.empty(), Optional.of(-1L))));
        assertRefused(
                "unitPrice.range", () -> edit(item, new Edit.SetPrice(Optional.empty(), Optional.of(1_000_000_001L))));
        assertRefused(
                "unitPrice.noCurrency", () -> edit(deepest, new Edit.SetPrice(Optional.empty(), Optional.of(1L))));
    }

    @Test
    void aFullListTakesNoTaskByAnyRoute() {
        Task deleted = add("Deleted");
        Applied deletion = delete(deleted);
        Task far = add(backend.inbox(ada), Draft.titled("Far"));
        sql().update(TASK_LIST)
                .set(TASK_LIST.TASK_COUNT, Limits.TASKS_IN_LIST - 1)
                .where(TASK_LIST.ID.eq(home))
                .execute();
        Task last = add("Last");

        assertRefused("list.full", () -> add("One more"));
        assertRefused("list.full", () -> addBelow(last, "One more"));
        assertRefused("list.full", () -> services.arranging().move(ada, ids(far), home));
        assertRefused("list.full", () -> undo(deletion));
        assertRefused("list.full", () -> services.trash().restore(ada, deleted.id()));
        tick(last);
        assertThat(titles(Filter.ALL)).containsExactly("Last");
    }
}
