package app.canopy.task.ui.row;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.list.ui.ListScope;
import app.canopy.list.ui.MyLists;
import app.canopy.schedule.Due;
import app.canopy.task.Priority;
import app.canopy.task.Task;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Optional;

/** The quiet line under a title: when it is due, who has it, and so on. */
public final class TaskFacts extends Div {
    private TaskFacts() {
        addClassName("task-facts");
    }

    /** Empty if there is nothing to say. */
    static Optional<TaskFacts> of(Task task, boolean withList, boolean withQuantity) {
        var facts = new TaskFacts();
        task.due().ifPresent(due -> facts.add(due(due, task)));
        if (task.priority() != Priority.NONE) {
            facts.add(text(fact("flag task-priority"), "priority." + Css.nameOf(task.priority())));
        }
        if (task.subtasks().total() > 0) {
            facts.add(text(
                    fact("subtasks"),
                    "subtasks.progress",
                    task.subtasks().done(),
                    task.subtasks().total()));
        }
        if (withQuantity && task.quantity() > 1) {
            facts.add(text(fact("cart"), "toast.times", task.quantity()));
        }
        if (task.hasNotes()) {
            facts.add(text(fact("notes"), "notes"));
        }
        task.assignee().ifPresent(assignee -> facts.add(text(fact("person"), "asTyped", assignee.name())));
        task.tags().forEach(tag -> facts.add(new TagLink(tag)));
        if (withList) {
            var list = text(
                    styled("task-list", new Anchor("./" + MyLists.pathOf(task.list()))),
                    "asTyped",
                    task.list().title());
            ListScope.paint(list, task.list());
            facts.add(list);
        }
        return Optional.of(facts).filter(line -> line.getComponentCount() > 0);
    }

    static boolean differ(Task one, Task other) {
        return !partsOf(one).equals(partsOf(other));
    }

    private static List<Object> partsOf(Task task) {
        return List.of(
                task.schedule(),
                task.priority(),
                task.subtasks(),
                task.quantity(),
                task.hasNotes(),
                task.assignee(),
                task.tags(),
                task.list());
    }

    private static Span due(Due due, Task task) {
        Span fact = fact(task.repeat().isPresent() ? "repeat" : "calendar");
        DueTexts.follow(fact, (texts, now) -> {
            String text = DueTexts.of(due, now, texts);
            if (!text.equals(fact.getText())) {
                fact.setText(text);
            }
            fact.setClassName("overdue", due.isOverdue(now.toInstant(), now.getZone()));
            task.repeat().ifPresent(repeat -> fact.setTitle(texts.get(repeat.describe(texts.language()))));
        });
        return fact;
    }

    private static Span fact(String icon) {
        return styled("with-icon icon-" + icon, new Span());
    }
}
