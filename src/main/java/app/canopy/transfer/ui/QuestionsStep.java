package app.canopy.transfer.ui;

import static app.canopy.ui.text.Translations.label;
import static app.canopy.ui.text.Translations.text;

import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.ImportFormat;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The format, the questions that the file raises, and the meaning of each column. */
final class QuestionsStep extends StepPanel {

    QuestionsStep() {
        super("import.settle.heading");
        add(
                problem(wizard -> wizard.findings().problem()),
                question(Answers.ENCODING),
                question(Answers.DATE_ORDER),
                format(),
                new ColumnChoices(),
                buttons(
                        back(Step.SOURCE),
                        Buttons.primary("import.next", () -> actions().leaveSettle()),
                        reading()));
    }

    private Component format() {
        var choice = label(new Select<ImportFormat>(), "import.settle.format");
        choice.setItems(ImportFormat.values());
        Translations.TEXTS.watch(
                choice, texts -> choice.setItemLabelGenerator(format -> texts.get("import.format." + format.id())));
        Wizard.STATE.select(
                choice,
                wizard -> Stream.of(ImportFormat.values())
                        .filter(format ->
                                wizard.source().answers().get(Answers.FORMAT).equals(Optional.of(format.id())))
                        .findFirst()
                        .or(wizard.findings()::format),
                format -> format.ifPresent(choice::setValue));
        choice.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                actions()
                        .answer(new Wizard.Answered(
                                Answers.FORMAT, change.getValue().id()));
            }
        });
        return choice;
    }

    private Component question(String name) {
        var group = label(new RadioButtonGroup<String>(), "import.settle." + name);
        group.setRenderer(new ComponentRenderer<>(choice -> text(new Span(), "import." + name + "." + choice)));
        Wizard.STATE.select(group, wizard -> wizard.findings().questions().getOrDefault(name, List.of()), choices -> {
            group.setVisible(!choices.isEmpty());
            group.setItems(choices);
            Wizard.STATE
                    .read(group)
                    .source()
                    .answers()
                    .get(name)
                    .filter(choices::contains)
                    .ifPresent(group::setValue);
        });
        group.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                actions().answer(new Wizard.Answered(name, change.getValue()));
            }
        });
        return group;
    }
}
