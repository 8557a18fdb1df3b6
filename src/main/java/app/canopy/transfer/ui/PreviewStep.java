package app.canopy.transfer.ui;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;
import static java.util.stream.Collectors.joining;

import app.canopy.account.ui.LocalClock;
import app.canopy.platform.Message;
import app.canopy.schedule.Due;
import app.canopy.task.FlatTask;
import app.canopy.task.Priority;
import app.canopy.transfer.read.Warning;
import app.canopy.ui.text.Translated;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import java.time.LocalTime;
import java.util.List;

/** The warnings, and the first tasks as they will be stored. */
final class PreviewStep extends StepPanel {

    private static final int NOTES_SHOWN = 200;

    private final Div content = styled("wizard-preview", new Div());

    PreviewStep() {
        super("import.step.preview");
        add(content, buttons(back(Step.SETTLE), Buttons.primary("import.next", () -> go(Step.TARGETS))));
        Wizard.STATE.select(this, wizard -> wizard.findings().read(), read -> read.ifPresent(this::show));
    }

    private void show(ReadStatus.Read read) {
        heading.show("import.preview.heading", read.size(), read.done());
        content.removeAll();
        if (!read.warnings().isEmpty()) {
            content.add(warnings(read.warnings()));
        }
        for (ReadStatus.Part part : read.parts()) {
            if (!part.first().isEmpty()) {
                var rows = styled("preview-tasks", new UnorderedList());
                part.first().forEach(task -> rows.add(row(task)));
                content.add(text(new H3(), "import.targets.source", part.name(), part.size()), rows);
            }
        }
        if (read.size() > ReadStatus.Read.SHOWN) {
            content.add(text(
                    styled("wizard-hint", new Paragraph()),
                    "import.preview.more",
                    read.size() - ReadStatus.Read.SHOWN));
        }
    }

    private static Component warnings(List<Warning> warnings) {
        var list = Translations.name(new UnorderedList(), "import.preview.warnings");
        // It scrolls, so the keyboard must be able to reach it.
        list.getElement().setAttribute("tabindex", "0");
        warnings.forEach(
                warning -> list.add(text(styled("import-warning", new ListItem()), "asTyped", warning.message())));
        return styled("notice wizard-warnings", new Div(text(new H3(), "import.preview.warnings"), list));
    }

    private static ListItem row(FlatTask task) {
        var facts = styled("preview-facts secondary", new Div());
        if (task.done()) {
            facts.add(text(new Span(), "import.preview.done"));
        }
        task.due().ifPresent(due -> facts.add(due(due)));
        task.repeat().ifPresent(repeat -> {
            var fact = new Span();
            Translations.TEXTS.watch(fact, texts -> fact.setText(texts.get(repeat.describe(texts.language()))));
            facts.add(fact);
        });
        if (task.priority() != Priority.NONE) {
            facts.add(new Span(Css.icon("flag"), text(new Span(), "priority." + Css.nameOf(task.priority()))));
        }
        task.tags().forEach(tag -> facts.add(new Span("#" + tag)));
        String notes = task.notes()
                .codePoints()
                .limit(NOTES_SHOWN)
                .mapToObj(Character::toString)
                .collect(joining())
                .replaceAll("\n+", " · ");
        var about = styled(
                "transfer-about",
                new Div(
                        styled("preview-title", new Span(task.title())),
                        facts,
                        styled("preview-notes secondary", new Span(notes))));
        return styled("depth-" + task.depth(), new ListItem(Css.icon(task.done() ? "success" : "circle"), about));
    }

    private static Component due(Due due) {
        var fact = new Span();
        var shown = Translated.in(fact);
        LocalClock.ZONE.watch(fact, zone -> {
            Due seen = due.seenFrom(zone);
            LocalTime time = seen.time();
            shown.show(
                    time == null
                            ? Message.of("asTyped", seen.date())
                            : Message.of("import.preview.due", seen.date(), time));
        });
        return fact;
    }
}
