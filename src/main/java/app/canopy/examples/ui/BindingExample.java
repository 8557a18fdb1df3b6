package app.canopy.examples.ui;

import static app.canopy.ui.text.Translations.label;

import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.ui.text.Translated;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.Locale;

final class BindingExample extends Div {
    static final Context<String> NAME = Context.required("name");

    BindingExample() {
        Provider.install(this, List.of(Provider.state(NAME, "Ada")));
        var field = label(new TextField(), "examples.binding.name");
        field.setValueChangeMode(ValueChangeMode.LAZY);
        field.setMaxLength(20);
        NAME.bind(field);

        var greeting = new Span();
        var said = Translated.in(greeting);
        NAME.watch(greeting, name -> said.show("examples.binding.hello", name));
        add(field, greeting, Buttons.plain("examples.binding.shout", this::shout));
    }

    private void shout() {
        NAME.update(this, name -> name.toUpperCase(Locale.ROOT));
    }
}
