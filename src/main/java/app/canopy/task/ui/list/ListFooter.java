package app.canopy.task.ui.list;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.list.ui.ListScope;
import app.canopy.task.Filter;
import app.canopy.task.ui.state.TaskActions;
import app.canopy.ui.text.Translated;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Footer;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.stream.Stream;

/** The counter, the filters and the ways to clear the list in scope. Each follows only its own slice. */
public final class ListFooter extends Footer {
    private final Nav filters = Translations.name(styled("filters", new Nav()), "filters");

    public ListFooter() {
        addClassName("list-footer");
        ListScope.CURRENT.select(this, state -> !ListScope.tally(state).isEmpty(), this::setVisible);

        var counter = styled("counter", new Span());
        var counted = Translated.in(counter);
        ListScope.CURRENT.select(
                counter, state -> ListScope.tally(state).open(), open -> counted.show("counter", open));

        Button clearDone = Buttons.quiet("clearCompleted", () -> TaskActions.clear(this, Filter.COMPLETED));
        ListScope.CURRENT.select(
                clearDone,
                state -> ListScope.canEdit(state) && ListScope.tally(state).done() > 0,
                clearDone::setVisible);
        Button clearAll = Buttons.quiet("cart.clear", () -> TaskActions.clear(this, Filter.ALL));
        ListScope.select(
                clearAll,
                list -> clearAll.setVisible(
                        list.filter(open -> open.canEdit() && open.isShopping()).isPresent()));
        add(counter, filters, styled("list-clearing", new Div(clearDone, clearAll)));
    }

    public void showFilters(String path, Filter current) {
        if (filters.getComponentCount() == 0) {
            Stream.of(Filter.values())
                    .forEach(filter -> filters.add(text(new Anchor(), "filter." + Css.nameOf(filter))));
        }
        for (Filter filter : Filter.values()) {
            var link = (Anchor) filters.getComponentAt(List.of(Filter.values()).indexOf(filter));
            link.setHref("./" + path + (filter == Filter.ALL ? "" : "?filter=" + Css.nameOf(filter)));
            link.getElement().setAttribute("aria-current", filter == current ? "page" : "false");
        }
    }
}
