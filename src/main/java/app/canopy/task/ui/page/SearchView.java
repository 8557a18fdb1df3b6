package app.canopy.task.ui.page;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.platform.TypedText;
import app.canopy.shell.MainLayout;
import app.canopy.task.Limits;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.ui.state.TaskContext;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Css;
import app.canopy.ui.widget.EmptyState;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Optional;

@PermitAll
@Route(value = "search", layout = MainLayout.class)
public class SearchView extends TaskScreen {
    private static final Context<String> WORDS = Context.of("search words", "");

    private final TextField words = Translations.name(styled("search-field", new TextField()), "search.title");

    public SearchView() {
        super("search.title");
        Provider.install(
                this,
                List.of(Provider.queryParameter(WORDS, "q", text -> text, text -> text)
                        .replacingHistory()));
        Translations.TEXTS.watch(words, texts -> words.setPlaceholder(texts.get("search.hint")));
        words.setPrefixComponent(Css.icon("search"));
        words.setClearButtonVisible(true);
        words.setAutocomplete(Autocomplete.OFF);
        words.setValueChangeMode(ValueChangeMode.LAZY);
        words.setValueChangeTimeout(250);
        words.addValueChangeListener(change -> {
            if (change.isFromClient() && TypedText.length(change.getValue()) <= Limits.SEARCH_LENGTH) {
                WORDS.set(this, change.getValue());
            }
            TaskContext.open(
                    this,
                    Optional.of(change.getValue())
                            .filter(typed -> !typed.isBlank())
                            .map(TaskQuery.Search::new));
        });
        words.focus();
        add(styled("entry", new Div(words)));
        addRows("search", "empty.search");
        var start = new EmptyState("search", "empty.words");
        TaskContext.SHOWN.select(start, shown -> shown.query().isEmpty(), start::setVisible);
        add(start);
    }

    @Override
    void arrive(AfterNavigationEvent event) {
        words.setValue(WORDS.read(this));
    }
}
