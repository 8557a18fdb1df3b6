package app.canopy.context.inspector;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;

import app.canopy.context.Context;
import app.canopy.context.ContextInspector;
import app.canopy.context.Store;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A UI with an open inspector, and ways to read it as a user does. */
abstract class InspectorTestBase {

    static final Context<String> COLOUR = Context.of("colour", "grey");
    static final Store<Integer, Integer> SUM = Store.of("sum", 0, Integer::sum);

    UI ui;
    ContextInspector inspector;

    @BeforeEach
    void openInspector() {
        MockVaadin.setup();
        ui = UI.getCurrent();
        ui.setLocale(Locale.ENGLISH);
        inspector = new ContextInspector();
        ui.add(inspector);
    }

    @AfterEach
    void closeUi() {
        MockVaadin.tearDown();
    }

    static Span showing(Context<?> context) {
        var label = new Span();
        context.watch(label, value -> label.setText(value.toString()));
        return label;
    }

    Div section(String name) {
        return _get(inspector, Div.class, spec -> spec.withClasses("ci-" + name));
    }

    String note(String section) {
        return _get(section(section), Paragraph.class).getText();
    }

    List<String> lines(String section) {
        return _find(section(section), ListItem.class).stream()
                .map(InspectorTestBase::words)
                .toList();
    }

    NativeButton button(String text) {
        return _get(inspector, NativeButton.class, spec -> spec.withText(text));
    }

    void press(String text) {
        _click(button(text));
    }

    static String words(Component part) {
        return part instanceof Span span
                ? span.getText()
                : part.getChildren().map(InspectorTestBase::words).collect(Collectors.joining(" | "));
    }
}
