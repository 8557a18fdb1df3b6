package app.canopy.context.internal.inspector;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;

/** A heading, a line of explanation and a list: the shape of each part of the inspector. */
abstract class InspectorSection extends Div {

    private final H3 heading = new H3();
    private final Div header = new Div(heading);
    private final Paragraph note = new Paragraph();
    private final UnorderedList list = new UnorderedList();

    InspectorSection(String className) {
        addClassNames("ci-section", className);
        header.addClassName("ci-line");
        add(header, note, list);
    }

    final void addToHeader(Component control) {
        header.add(control);
    }

    final void addAboveList(Component controls) {
        addComponentAtIndex(indexOf(list), controls);
    }

    /** Lets the list scroll on its own, also by keyboard. */
    final void scrollList() {
        list.addClassName("ci-scroll");
        list.getElement().setAttribute("tabindex", "0");
    }

    /** Empties the list. An empty note is left out. */
    final void reset(String title, String noteText) {
        heading.setText(title);
        note.setText(noteText);
        note.setVisible(!noteText.isEmpty());
        list.removeAll();
        list.getElement().setAttribute("aria-label", title);
    }

    final ListItem addItem(Component... parts) {
        var item = new ListItem(parts);
        list.add(item);
        return item;
    }

    static Div line(Component... parts) {
        var line = new Div(parts);
        line.addClassName("ci-line");
        return line;
    }

    static Span text(String className, String text) {
        var span = new Span(text);
        span.addClassName(className);
        return span;
    }
}
