package app.canopy.transfer.ui;

import static app.canopy.ui.text.Translations.label;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.list.ListService;
import app.canopy.list.TaskList;
import app.canopy.list.ui.MyLists;
import app.canopy.platform.Ids;
import app.canopy.platform.language.Texts;
import app.canopy.task.Destination;
import app.canopy.ui.text.Translated;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** For each list of the file: a new list, one of the user's own, or nowhere. */
final class TargetsStep extends StepPanel {

    private static final String NEW = "new";
    private static final String SKIP = "skip";

    TargetsStep() {
        super("import.targets.heading");
        var rows = styled("wizard-targets", new Div());
        Wizard.STATE.select(rows, Wizard::parts, parts -> {
            rows.removeAll();
            IntStream.range(0, parts.size()).forEach(index -> rows.add(row(index, parts.get(index))));
        });
        Button start = new Button("", click -> actions().start());
        start.addThemeVariants(ButtonVariant.PRIMARY);
        var startText = Translated.in(start);
        Wizard.STATE.select(start, Wizard::tasksToImport, count -> startText.show("import.targets.start", count));
        Wizard.STATE.select(start, wizard -> !wizard.targets().isEmpty(), start::setEnabled);
        add(
                problem(wizard -> wizard.run() instanceof ImportStatus.Idle idle ? idle.problem() : Optional.empty()),
                rows,
                buttons(back(Step.PREVIEW), start));
    }

    private Component row(int index, ReadStatus.Part part) {
        var where = label(new Select<String>(), "import.targets.source", part.name(), part.size());
        var name = label(new TextField(), "import.targets.name");
        name.setMaxLength(ListService.MAX_NAME_LENGTH);
        name.setValue(part.asNew().name());
        MyLists.CONTEXT.select(where, MyLists::lists, lists -> offer(where, index));
        Translations.TEXTS.watch(where, texts -> offer(where, index));
        Wizard.STATE.select(where, wizard -> target(wizard, index), target -> {
            where.setValue(keyOf(target));
            name.setVisible(keyOf(target).equals(NEW));
            if (target.orElse(null) instanceof Destination.NewList fresh) {
                name.setValue(fresh.name());
            }
        });
        Stream.<HasValue<?, String>>of(where, name)
                .forEach(field -> field.addValueChangeListener(change -> {
                    if (change.isFromClient()) {
                        Optional<Destination> target = NEW.equals(where.getValue())
                                ? Optional.of(part.asNew().named(name.getValue()))
                                : Ids.parse(where.getValue()).map(Destination.Existing::new);
                        Wizard.STORE.dispatch(this, new Wizard.Targeted(index, target));
                    }
                }));
        return styled("wizard-fields", new Div(where, name));
    }

    private static void offer(Select<String> where, int index) {
        Texts texts = Translations.TEXTS.read(where);
        var labels = new LinkedHashMap<String, String>();
        labels.put(NEW, texts.get("import.targets.new"));
        MyLists.CONTEXT.read(where).lists().stream()
                .filter(TaskList::canEdit)
                .forEach(list -> labels.put(list.id().toString(), texts.get(list.title())));
        labels.put(SKIP, texts.get("import.targets.skip"));
        where.setItemLabelGenerator(key -> labels.getOrDefault(key, ""));
        where.setItems(List.copyOf(labels.keySet()));
        where.setValue(keyOf(target(Wizard.STATE.read(where), index)));
    }

    private static Optional<Destination> target(Wizard wizard, int index) {
        return Optional.ofNullable(wizard.targets().get(index));
    }

    private static String keyOf(Optional<Destination> target) {
        return target.map(chosen -> chosen instanceof Destination.Existing existing
                        ? existing.list().toString()
                        : NEW)
                .orElse(SKIP);
    }
}
