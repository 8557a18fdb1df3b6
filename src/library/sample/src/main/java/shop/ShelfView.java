package shop;

import app.canopy.context.Async;
import app.canopy.context.Context;
import app.canopy.context.ContextInspector;
import app.canopy.context.Provider;
import app.canopy.context.Suspense;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.signals.shared.SharedValueSignal;
import java.io.IOException;
import java.util.List;

/** Uses each part of the library that rests on something of Vaadin's which may differ between versions. */
@Route("shelves/:shelf")
public class ShelfView extends Composite<Div> {
    static final SharedValueSignal<String> OFFER_OF_THE_DAY = new SharedValueSignal<>("none");

    private static final Context<String> SHELF = Context.of("shelf", "");
    private static final Context<String> WORDS = Context.of("words", "");
    private static final Context<String> OFFER = Context.required("offer");
    private static final Context<Async<String>> BOOKS = Context.required("books");

    public ShelfView() {
        Provider.install(
                this,
                List.of(
                        Provider.routeParameter(SHELF, "shelf", text -> text, text -> text),
                        Provider.queryParameter(WORDS, "q", text -> text, text -> text)
                                .replacingHistory(),
                        Provider.signal(OFFER, in -> OFFER_OF_THE_DAY),
                        Provider.load(BOOKS, in -> (in.get(SHELF) + " " + in.get(WORDS)).strip(), SHELF, WORDS)
                                .keepingValueAcross(WORDS)));
    }

    @Override
    protected Div initContent() {
        var search = new TextField("Search");
        WORDS.bind(search);
        var offer = new TextField("Offer");
        offer.bindValue(OFFER.signal(this), entered -> OFFER.set(this, entered));
        var books = new Suspense(BOOKS, Span::new, () -> new Span("Loading"), failed -> new Span("Failed"));
        return new Div(
                search,
                offer,
                books,
                new Button("Plays", click -> SHELF.set(this, "short plays")),
                new Button("Reserve", click -> reserve()),
                new ContextInspector());
    }

    private void reserve() {
        BOOKS.optimistic(
                this,
                books -> books.map(found -> found + ", reserved"),
                () -> {
                    throw new IOException("Sold out");
                },
                error -> getContent().add(new Span(error.getMessage())));
    }
}
