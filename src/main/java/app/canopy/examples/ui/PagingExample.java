package app.canopy.examples.ui;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.context.Async;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.shell.LoadedContent;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;

final class PagingExample extends Div {
    static final Context<Integer> PAGE = Context.of("page", 1);
    static final Context<Async<Long>> LAST_ROW = Context.required("last row");

    PagingExample() {
        var page = Provider.queryParameter(PAGE, "page", this::parse, String::valueOf);
        var rows = Provider.load(LAST_ROW, in -> fetch(in.get(PAGE)), PAGE);
        Provider.install(this, List.of(page, rows.keepingValueAcross(PAGE)));

        var result = styled("example-result", new Div());
        result.getElement().setAttribute("role", "status");
        result.add(LoadedContent.of(LAST_ROW, this::rows));
        var next = Buttons.plain("examples.paging.next", this::next);
        var reload = Buttons.plain("examples.paging.reload", () -> LAST_ROW.reload(this));
        add(result, styled("example-buttons", new Div(next, reload)));
    }

    private void next() {
        PAGE.update(this, page -> page + 1);
    }

    // Text that is no number throws, which gives the default.
    private int parse(String text) {
        return Math.max(1, Integer.parseInt(text));
    }

    private Component rows(long last) {
        return text(new Span(), "examples.paging.rows", last - 9, last);
    }

    // Stands in for a slow query.
    private static long fetch(int page) throws InterruptedException {
        Thread.sleep(600);
        return page * 10L;
    }
}
