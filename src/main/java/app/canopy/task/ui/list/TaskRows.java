package app.canopy.task.ui.list;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.list.ui.MyLists;
import app.canopy.platform.Ids;
import app.canopy.schedule.Due;
import app.canopy.task.Task;
import app.canopy.task.query.TaskPage;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.query.Window;
import app.canopy.task.ui.row.DueTexts;
import app.canopy.task.ui.row.TaskRow;
import app.canopy.task.ui.state.ShownTasks;
import app.canopy.task.ui.state.TaskActions;
import app.canopy.task.ui.state.TaskContext;
import app.canopy.ui.text.Translated;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.KeyedChildren;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.dom.DomEvent;
import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableFunction;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The rows of the task context, with the way to those before and after them. */
public final class TaskRows extends Div {
    private final UnorderedList list = styled("tasks", new UnorderedList());
    private final KeyedChildren<Object, Component> lines;
    private Optional<TaskQuery> shownQuery = Optional.empty();

    /** Above the tasks of one day; with no day, above those that are overdue. */
    private record Heading(Optional<LocalDate> day) {}

    public TaskRows() {
        this((rows, id) -> new TaskRow(id, rows::showLines));
    }

    public TaskRows(SerializableBiFunction<TaskRows, UUID, Component> row) {
        lines = new KeyedChildren<>(
                list, line -> line instanceof Heading heading ? heading(heading) : row.apply(this, (UUID) line));
        TaskContext.SHOWN.select(list, shown -> List.of(shown.query(), linesOf(shown)), changed -> showLines());
        MyLists.CONTEXT.select(list, MyLists::lists, changed -> showLines());
        TaskContext.SHOWN.select(list, ShownTasks::hasOwnOrder, own -> list.setClassName("ordered", own));
        list.getElement().addEventListener("task-command", this::obey).addEventData("event.detail");

        add(
                problem(),
                pager(
                        "showEarlier",
                        page -> page.hasEarlier() ? page.cursors().getFirst() : null,
                        TaskPage::withEarlier),
                list,
                pager("showMore", page -> page.hasLater() ? page.cursors().getLast() : null, TaskPage::withLater));
    }

    /** A row whose title is being typed stays until that is settled, even if its task has left the view. */
    private void showLines() {
        ShownTasks shown = TaskContext.SHOWN.read(list);
        var wanted = new ArrayList<>(linesOf(shown));
        List<Object> before = shown.query().equals(shownQuery) ? lines.keys() : List.of();
        for (int index = 0; index < before.size(); index++) {
            Object line = before.get(index);
            if (lines.get(line).orElseThrow() instanceof TaskRow row && row.holdsTyping() && !wanted.contains(line)) {
                wanted.add(Math.min(index, wanted.size()), line);
            }
        }
        shownQuery = shown.query();
        lines.show(wanted, line -> line instanceof TaskRow row && row.isInUse());
    }

    /** A button that the browser presses as it scrolls near. {@code edge} is null where the view ends. */
    private Button pager(
            String key,
            SerializableFunction<TaskPage, Window.@Nullable Cursor> edge,
            SerializableFunction<TaskPage, Window> further) {
        Button button = styled(
                "pager",
                Buttons.quiet(
                        key,
                        () -> TaskContext.scroll(
                                this, further.apply(TaskContext.now(this).page()))));
        TaskContext.SHOWN.select(button, shown -> edge.apply(shown.page()), cursor -> {
            button.setVisible(cursor != null);
            if (cursor != null) {
                button.getElement().executeJs("Canopy.clickWhenNear(this)");
            }
        });
        return button;
    }

    private Component problem() {
        var reason = new Span();
        var said = Translated.in(reason);
        var notice = styled("notice", new Div(reason, Buttons.quiet("retry", () -> TaskContext.load(this))));
        notice.getElement().setAttribute("role", "alert");
        TaskContext.SHOWN.select(notice, ShownTasks::problem, problem -> {
            notice.setVisible(problem.isPresent());
            problem.ifPresent(message -> said.show("tasks.notLoaded", message));
        });
        return notice;
    }

    /** What {@code tasks.js} and {@code keys.js} ask of a row; one listener serves them all. */
    private void obey(DomEvent event) {
        var detail = event.getEventData().path("event.detail");
        Optional<TaskRow> row = rowWithId(detail.path("id").asString(""));
        String command = detail.path("command").asString("");
        if (command.equals("before") || command.equals("after")) {
            rowWithId(detail.path("other").asString(""))
                    .ifPresent(other -> row.ifPresent(
                            moved -> TaskActions.place(this, moved.id(), other.id(), command.equals("before"))));
        } else {
            row.ifPresent(target -> target.obey(command));
        }
    }

    private Optional<TaskRow> rowWithId(String id) {
        return Ids.parse(id)
                .flatMap(lines::get)
                .filter(TaskRow.class::isInstance)
                .map(TaskRow.class::cast);
    }

    private static List<Object> linesOf(ShownTasks shown) {
        var lines = new LinkedHashSet<Object>();
        for (Task task : shown.tasks()) {
            task.due()
                    .flatMap(due -> headingOf(due, shown.query().orElseThrow()))
                    .ifPresent(lines::add);
            lines.add(task.id());
        }
        return List.copyOf(lines);
    }

    private static Optional<Heading> headingOf(Due due, TaskQuery query) {
        return switch (query) {
            case TaskQuery.Today view ->
                Optional.of(new Heading(
                        Optional.of(due.seenFrom(view.zone()).date()).filter(view.today()::equals)));
            case TaskQuery.Upcoming view ->
                Optional.of(new Heading(Optional.of(due.seenFrom(view.zone()).date())));
            default -> Optional.empty();
        };
    }

    private static Component heading(Heading heading) {
        var title = new H2();
        DueTexts.follow(
                title,
                (texts, now) -> title.setText(heading.day
                        .map(day -> DueTexts.heading(day, now.toLocalDate(), texts))
                        .orElse(texts.get("day.overdue"))));
        return styled("task-heading", new ListItem(title));
    }
}
