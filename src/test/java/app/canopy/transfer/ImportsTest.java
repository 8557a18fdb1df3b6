package app.canopy.transfer;

import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.list.ListState;
import app.canopy.list.Membership;
import app.canopy.list.Tally;
import app.canopy.platform.db.Database;
import app.canopy.task.Destination;
import app.canopy.task.Draft;
import app.canopy.task.Limits;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.query.Window;
import app.canopy.testing.OnBothDatabases;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.ImportFile;
import app.canopy.transfer.write.ExportFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ImportsTest extends OnBothDatabases {
    private static final String RICH = """
            {"format":"canopy","version":1,"lists":[{"name":"Market","colour":"pink","currency":"EUR","tasks":[
            {"id":"1","title":"Crème","notes":"  Thick\\n","quantity":3,"unitPrice":250,"currency":"EUR","assignee":"ada","tags":["dairy"],"priority":"low",
             "dueDate":"2031-02-28","dueTime":"09:30","timeZone":"Asia/Tokyo","repeat":"FREQ=MONTHLY","repeatAnchor":"2031-01-31","createdAt":"2030-01-01T10:00:00.123Z"},
            {"parentId":"1","title":"=1+1"},{"title":"Figs","done":true,"unitPrice":100,"currency":"EUR"}]},
            {"name":"Old","archived":true,"tasks":[]}]}""";

    private Imports imports;

    @BeforeEach
    void findService() {
        imports = backend.get(Imports.class);
    }

    private Preview load(UUID user, String name, String text) {
        return imports.importFile(user, Fixtures.file(name, text), Answers.NONE);
    }

    private Preview manyLines(int count) {
        return imports.preview(ada, ImportFile.pasted("Task to do\n".repeat(count)), Answers.NONE);
    }

    private List<ListState> lists() {
        return services.lists().lists(ada);
    }

    private String export(UUID user, ExportFormat format) {
        return new String(Fixtures.bytes(backend.get(Exports.class).prepare(user, Optional.empty(), format)), UTF_8);
    }

    private Map<Integer, Destination> into(UUID list) {
        return Map.of(0, new Destination.Existing(list));
    }

    @Test
    void importedTasksAreCountedAndFoundAndSurviveAJsonExportWhole() {
        Preview first = load(ada, "", RICH);
        assertThat(lists().get(1).tally()).isEqualTo(new Tally(3, 1, 1, 3, 750, 100));
        assertThat(services.finder()
                        .page(ada, new TaskQuery.Search("creme thick"), new Window(true, Optional.empty(), 10))
                        .tasks())
                .hasSize(1);
        assertThat(services.tasks()
                        .add(ada, lists().get(1).list().id(), List.of(Draft.titled("CRÈME")))
                        .getFirst()
                        .quantity())
                .isEqualTo(4);
        String exported = export(ada, ExportFormat.JSON);
        assertThat(exported)
                .contains(
                        "\"notes\":\"  Thick\\n\"",
                        "2031-01-31",
                        "10:00:00.123Z",
                        "\"assignee\":\"ada\"",
                        "\"colour\":\"pink\"",
                        "\"archived\":true");
        assertThat(export(ada, ExportFormat.CSV)).startsWith("\uFEFFTitle,").contains("\r\n'=1+1,", ",4,2.50,EUR,ada,");

        imports.undo(ada, first.id());
        assertThat(lists()).hasSize(1);
        load(ada, "", exported);

        assertThat(export(ada, ExportFormat.JSON).replaceAll("[0-9a-f-]{36}", ""))
                .isEqualTo(exported.replaceAll("[0-9a-f-]{36}", ""));
    }

    @Test
    void undoTakesOnlyWhatTheImportAddedAndTheSameFileIsRecognisedUntilThen() {
        UUID home = backend.list(ada, "Home");
        backend.add(ada, home, "Before");
        Preview done = load(ada, "home.md", "- [ ] One\n  - [ ] Below\n- [x] Two");
        backend.add(ada, home, "After");
        assertThat(backend.titles(ada, home)).containsExactly("Before", "One", "Two", "After");
        assertThat(lists().getLast().tally()).isEqualTo(new Tally(5, 3, 1, 3, 0, 0));
        var again = Fixtures.file("copy.md", "- [ ] One\r\n  - [ ] Below\r\n- [x] Two\r\n");
        assertThat(imports.preview(ada, again, Answers.NONE).warnings())
                .extracting(warning -> warning.text().key())
                .containsExactly("import.warning.again");

        imports.undo(ada, done.id());

        assertThat(backend.titles(ada, home)).containsExactly("Before", "After");
        assertThat(lists().getLast().tally()).isEqualTo(new Tally(2, 2, 0, 2, 0, 0));
        assertThat(imports.preview(ada, again, Answers.NONE).warnings()).isEmpty();
        assertRefused("import.gone", () -> imports.undo(ada, done.id()));
    }

    @Test
    void whileAnImportRunsOthersSaveAndSeeNoneOfItAndCancellingLeavesNothing() {
        UUID inbox = backend.inbox(ada);
        assertThatThrownBy(() -> imports.run(ada, manyLines(20_001), into(inbox), written -> {
                    CompletableFuture.runAsync(() -> backend.add(ada, inbox, "At " + written))
                            .orTimeout(30, TimeUnit.SECONDS)
                            .join();
                    assertThat(backend.titles(ada, inbox)).allMatch(title -> title.startsWith("At "));
                    if (written > 20_000) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(backend.get(Database.class).sql().fetchCount(TASK)).isEqualTo(2);
        assertThat(backend.get(Database.class).sql().fetchCount(TASK_LIST)).isEqualTo(1);
        assertThat(imports.recent(ada)).isEmpty();
    }

    @Test
    void rightsAndLimitsAreCheckedAtTheStartAndAgainAtTheEnd() {
        UUID bob = backend.user("bob");
        UUID his = backend.list(bob, "His");
        assertRefused("list.gone", () -> imports.run(ada, manyLines(2), into(his), written -> {}));
        assertRefused("list.gone", () -> backend.get(Exports.class).prepare(ada, Optional.of(his), ExportFormat.CSV));
        assertThat(export(ada, ExportFormat.JSON)).doesNotContain("His");
        services.sharing().share(bob, his, "ada", Membership.EDITOR);
        assertRefused(
                "refusal.forbidden",
                () -> imports.run(
                        ada,
                        manyLines(2),
                        into(his),
                        written -> services.sharing().setMembership(bob, his, ada, Membership.VIEWER)));
        assertThat(backend.titles(bob, his)).isEmpty();

        Preview own = load(ada, "", "Title,Assignee\nMine,bob");
        assertThat(export(ada, ExportFormat.JSON)).contains("\"notes\":\"@bob\"");
        assertRefused("import.gone", () -> imports.undo(bob, own.id()));
        assertRefused(
                "lists.tooMany",
                () -> load(
                        ada,
                        "",
                        IntStream.range(0, 199)
                                .mapToObj(list -> "Paint,L" + list)
                                .collect(joining("\n", "Title,List\n", ""))));
        backend.get(Database.class)
                .write(transaction -> transaction
                        .sql()
                        .update(TASK_LIST)
                        .set(TASK_LIST.TASK_COUNT, Limits.TASKS_IN_LIST - 1)
                        .execute());
        assertRefused("list.full", () -> load(ada, "", "One\nTwo"));
    }
}
