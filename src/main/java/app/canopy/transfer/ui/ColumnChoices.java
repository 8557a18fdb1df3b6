package app.canopy.transfer.ui;

import static app.canopy.ui.text.Translations.label;
import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.platform.Message;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.Column;
import app.canopy.transfer.read.ColumnLayout;
import app.canopy.ui.text.Translated;
import app.canopy.ui.widget.Choices;
import app.canopy.ui.widget.KeyedChildren;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.select.Select;
import java.util.stream.IntStream;

/** A choice of meaning for each column of a table. They are updated in place, so that the focus stays where it is. */
final class ColumnChoices extends Div {

    private final Div choices = styled("wizard-fields", new Div());

    ColumnChoices() {
        addClassName("wizard-columns");
        var header = label(new Checkbox(), "import.settle.header");
        Wizard.STATE.select(
                header,
                wizard -> wizard.findings().layout().map(ColumnLayout::header).orElse(false),
                header::setValue);
        header.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                WizardActions.from(this)
                        .answer(new Wizard.Answered(
                                Answers.HEADER, change.getValue().toString()));
            }
        });
        add(text(new H3(), "import.settle.columns"), header, choices);
        var byIndex = new KeyedChildren<Integer, Component>(choices, this::choice);
        Wizard.STATE.select(
                this,
                wizard -> wizard.findings()
                        .layout()
                        .map(layout -> layout.slots().size())
                        .orElse(0),
                width -> {
                    setVisible(width > 0);
                    byIndex.show(IntStream.range(0, width).boxed().toList());
                });
    }

    private Component choice(int index) {
        Select<Column> choice = Choices.select("import.column.", Column.values());
        var name = new Translated(choice, choice::setLabel);
        var example = new Translated(choice, choice::setHelperText);
        Wizard.STATE.select(
                choice,
                wizard -> wizard.findings()
                        .layout()
                        .filter(layout -> index < layout.slots().size())
                        .map(layout -> layout.slots().get(index)),
                found -> found.ifPresent(slot -> {
                    name.show(
                            slot.name().isEmpty()
                                    ? Message.of("import.settle.column", index + 1)
                                    : Message.of("asTyped", slot.name()));
                    example.show(slot.example().isEmpty() ? "asTyped" : "import.settle.example", slot.example());
                    choice.setValue(slot.meaning());
                }));
        choice.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                ColumnLayout layout =
                        Wizard.STATE.read(this).findings().layout().orElseThrow();
                WizardActions.from(this).answer(new Wizard.Mapped(layout.with(index, change.getValue())));
            }
        });
        return choice;
    }
}
