package app.canopy.examples.ui;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.flag.Flag;
import app.canopy.flag.ui.NeedsFlag;
import app.canopy.shell.MainLayout;
import app.canopy.ui.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;

@PermitAll
@NeedsFlag(Flag.EXAMPLES)
@Route(value = "examples", layout = MainLayout.class)
@StyleSheet("styles/examples.css")
public class ExamplesView extends Screen {
    public ExamplesView() {
        super("examples.title");
        addClassName("examples");
        add(
                text(new Paragraph(), "examples.intro"),
                section("examples.themes.title", "examples.themes.about", new ThemesExample()),
                section("examples.shadowing.title", "examples.shadowing.about", new ShadowingExample()),
                section("examples.binding.title", "examples.binding.about", new BindingExample()),
                section("examples.counter.title", "examples.counter.about", new CounterExample()),
                section("examples.selectors.title", "examples.selectors.about", new SelectorsExample()),
                section("examples.async.title", "examples.async.about", new AsyncExample()),
                section("examples.paging.title", "examples.paging.about", new PagingExample()),
                section("examples.saving.title", "examples.saving.about", new SavingExample()),
                section("examples.signal.title", "examples.signal.about", new SignalExample()),
                section("examples.dialog.title", "examples.dialog.about", new DialogExample()));
    }

    private static Section section(String titleKey, String aboutKey, Component example) {
        var pair = new Div(styled("example-live", example), new SourceListing(example.getClass()));
        return styled(
                "example",
                new Section(text(new H2(), titleKey), text(new Paragraph(), aboutKey), styled("example-pair", pair)));
    }
}
