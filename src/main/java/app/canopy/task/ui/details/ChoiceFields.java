package app.canopy.task.ui.details;

import static app.canopy.ui.text.Translations.label;

import app.canopy.list.TaskList;
import app.canopy.list.ui.ListMembers;
import app.canopy.list.ui.ListScope;
import app.canopy.list.ui.MyLists;
import app.canopy.task.Edit;
import app.canopy.task.Priority;
import app.canopy.task.Task;
import app.canopy.task.ui.state.TaskActions;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Choices;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.function.SerializableBiPredicate;
import com.vaadin.flow.function.SerializableFunction;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The priority, assignee, list and quantity of the task in the details panel. */
final class ChoiceFields extends Div {
    ChoiceFields() {
        addClassName("details-grid");
        add(priority(), assignee(), list(), quantity());
    }

    private static Component priority() {
        var choice = label(Choices.select("priority.", Priority.values()), "priority");
        return bind(
                choice,
                Task::priority,
                (task, level) -> TaskActions.edit(choice, task.id(), new Edit.Prioritise(task.priority(), level)));
    }

    private static Component assignee() {
        var choice = label(new Select<Optional<Task.Assignee>>(), "assignee");
        Translations.TEXTS.watch(
                choice,
                texts -> choice.setItemLabelGenerator(
                        person -> person.map(Task.Assignee::name).orElse(texts.get("assignee.nobody"))));
        ListMembers.CONTEXT.watch(choice, members -> {
            choice.setItems(Stream.concat(
                            Stream.of(Optional.<Task.Assignee>empty()),
                            members.stream()
                                    .map(member -> Optional.of(
                                            new Task.Assignee(member.id(), member.username(), member.name()))))
                    .toList());
            DetailsPanel.DETAILS
                    .read(choice)
                    .ifPresent(details -> choice.setValue(details.task().assignee()));
        });
        DetailsPanel.select(choice, task -> !task.list().isInbox(), choice::setVisible);
        return bind(
                choice,
                Task::assignee,
                (task, person) -> TaskActions.edit(
                        choice,
                        task.id(),
                        new Edit.Assign(task.assignee().map(Task.Assignee::id), person.map(Task.Assignee::id))));
    }

    private static Component list() {
        var choice = label(new Select<TaskList>(), "task.list");
        Translations.TEXTS.watch(choice, texts -> choice.setItemLabelGenerator(list -> texts.get(list.title())));
        choice.setItemEnabledProvider(TaskList::canEdit);
        MyLists.CONTEXT.select(choice, MyLists::lists, lists -> {
            choice.setItems(lists).setIdentifierProvider(TaskList::id);
            DetailsPanel.DETAILS
                    .read(choice)
                    .ifPresent(details -> choice.setValue(details.task().list()));
        });
        return bind(choice, Task::list, (task, list) -> TaskActions.move(choice, List.of(task), list));
    }

    private static Component quantity() {
        var field = label(new IntegerField(), "cart.quantity");
        ListScope.select(
                field,
                list -> field.setVisible(list.filter(TaskList::isShopping).isPresent()));
        return bind(
                field,
                Task::quantity,
                (task, typed) -> TaskActions.edit(
                        field,
                        task.id(),
                        new Edit.SetQuantity(
                                task.quantity(), field.getOptionalValue().orElse(0))));
    }

    /** The field shows the stored value again if {@code save} says that it failed. */
    private static <V, F extends Component & HasValue<?, V>> F bind(
            F field, SerializableFunction<Task, V> read, SerializableBiPredicate<Task, V> save) {
        DetailsPanel.select(field, read, field::setValue);
        DetailsPanel.whileEditable(field, editable -> field.setReadOnly(!editable));
        field.addValueChangeListener(change -> {
            if (change.isFromClient() && !save.test(DetailsPanel.task(field), change.getValue())) {
                field.setValue(read.apply(DetailsPanel.task(field)));
            }
        });
        return field;
    }
}
