package app.canopy.task.ui;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;

import app.canopy.list.Membership;
import app.canopy.shell.NavItem;
import app.canopy.shell.ViewTest;
import app.canopy.task.Task;
import app.canopy.task.ui.row.TaskFacts;
import app.canopy.task.ui.row.TaskRow;
import app.canopy.task.ui.row.TickBox;
import app.canopy.ui.widget.EmptyState;
import com.vaadin.flow.component.BlurNotifier;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.FocusNotifier;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.HasValueAndElement;
import com.vaadin.flow.component.KeyDownEvent;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;

/** What users do on a page of tasks. Ada starts signed in, on her Inbox. */
public abstract class TaskViewTest extends ViewTest {
    protected UUID inbox;

    @BeforeEach
    final void openInbox() {
        inbox = backend.inbox(ada);
        signIn(ada);
    }

    /** A list of a new user, bob, that is open on Ada's screen. */
    public record Shared(UUID bob, UUID list, List<Task> tasks) {}

    protected Shared openBobsList(Membership role, String... titles) {
        UUID bob = backend.user("bob");
        UUID list = backend.list(bob, "Home");
        List<Task> tasks = backend.add(bob, list, titles);
        services.sharing().share(bob, list, "ada", role);
        settle();
        go("lists/" + list);
        return new Shared(bob, list, tasks);
    }

    protected static TextField entry() {
        return field(TextField.class, "New task");
    }

    protected static void enter(String... lines) {
        for (String line : lines) {
            fire(entry(), "entered", line);
        }
    }

    protected static List<String> titles() {
        return texts("task-title");
    }

    /** One of Vaadin's, or the browser's own. */
    protected static HasValueAndElement<?, Boolean> checkbox(String name) {
        return has(Checkbox.class, name) ? field(Checkbox.class, name) : field(TickBox.class, name);
    }

    protected static void toggle(String name) {
        set(checkbox(name), !checkbox(name).getValue());
    }

    protected static <V> void set(HasValue<?, V> field, V value) {
        _setValue(field, value, true);
        settle();
    }

    /** Picks the item of a drop-down that has this text. */
    protected static void choose(String label, String text) {
        pick((Select<?>) field(Select.class, label), text);
    }

    protected static String chosen(String label) {
        return textOfValue((Select<?>) field(Select.class, label));
    }

    protected static Component row(String title) {
        return _get(
                TaskRow.class,
                spec -> spec.withPredicate(row -> textsIn(row, "task-title").contains(title)));
    }

    /** The quiet line under a title. */
    protected static List<String> facts(String title) {
        return _find(row(title), TaskFacts.class).stream()
                .flatMap(Component::getChildren)
                .map(fact -> fact.getElement().getText())
                .toList();
    }

    /** What a click or key on a row sends. */
    protected static void command(String title, String command) {
        fire(
                row(title).getParent().orElseThrow(),
                "task-command",
                Map.of("id", idOf(title).toString(), "command", command));
    }

    protected static UUID idOf(String title) {
        return ((TaskRow) row(title)).id();
    }

    protected static void focus(Component field) {
        ComponentUtil.fireEvent(field, new FocusNotifier.FocusEvent<>(field, true));
    }

    protected static void blur(Component field) {
        ComponentUtil.fireEvent(field, new BlurNotifier.BlurEvent<>(field, true));
        settle();
    }

    protected static void press(Component field, String key) {
        ComponentUtil.fireEvent(field, new KeyDownEvent(field, key));
        settle();
    }

    protected static List<String> emptyState() {
        return _find(EmptyState.class).stream()
                .map(state -> _get(state, H2.class).getText())
                .toList();
    }

    /** Each entry of the drawer, followed by its count if it shows one. */
    protected static List<String> drawer() {
        return _find(NavItem.class).stream()
                .map(item -> {
                    Component count = item.getSuffixComponent();
                    return item.getLabel()
                            + (count.isVisible() ? " " + count.getElement().getText() : "");
                })
                .toList();
    }

    protected static boolean offers(String button) {
        return !buttons(UI.getCurrent(), button).isEmpty();
    }

    /** Presses Undo on the one toast that says this. */
    protected static void undo(String toast) {
        click(
                _get(
                        Div.class,
                        spec -> spec.withClasses("toast")
                                .withPredicate(
                                        card -> textsIn(card, "toast-text").contains(toast))),
                "Undo");
    }

    private static List<String> textsIn(Component parent, String className) {
        return _find(parent, Component.class, spec -> spec.withClasses(className)).stream()
                .map(found -> found.getElement().getText())
                .toList();
    }

    private static <V> void pick(Select<V> select, String text) {
        set(
                select,
                select.getListDataView()
                        .getItems()
                        .filter(item ->
                                select.getItemLabelGenerator().apply(item).equals(text))
                        .findFirst()
                        .orElseThrow());
    }

    private static <V> String textOfValue(Select<V> select) {
        return select.getItemLabelGenerator().apply(select.getValue());
    }
}
