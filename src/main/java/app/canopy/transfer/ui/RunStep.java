package app.canopy.transfer.ui;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.list.ui.MyLists;
import app.canopy.transfer.Imported;
import app.canopy.ui.text.Translated;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.util.Optional;

/** The progress of the import, and then what it made. */
final class RunStep extends StepPanel {

    private final Div content = styled("wizard-run", new Div());

    RunStep() {
        super("import.run.heading");
        add(content);
        Wizard.STATE.select(
                this,
                wizard -> wizard.run() instanceof ImportStatus.Done done
                        ? Optional.of(done.imported())
                        : Optional.<Imported>empty(),
                imported -> {
                    content.removeAll();
                    imported.ifPresentOrElse(this::showResult, this::showProgress);
                });
    }

    private void showProgress() {
        var bar = Translations.name(new ProgressBar(), "import.run.heading");
        var count = styled("wizard-hint", new Paragraph());
        var shown = Translated.in(count);
        Wizard.STATE.select(bar, Wizard::run, run -> {
            if (run instanceof ImportStatus.Busy busy) {
                bar.setIndeterminate(busy.written() == 0);
                bar.setValue(busy.written() / (double) Math.max(1, busy.total()));
                shown.show("import.run.progress", busy.written(), busy.total());
            }
        });
        Button cancel = Buttons.plain("cancel", () -> actions().cancel());
        cancel.setDisableOnClick(true);
        content.add(bar, count, buttons(cancel));
    }

    private void showResult(Imported imported) {
        heading.show("import.done", imported.receipt().tasks());
        var links = styled("transfer-rows", new UnorderedList());
        MyLists.CONTEXT.select(links, MyLists::lists, lists -> {
            links.removeAll();
            lists.stream()
                    .filter(list -> imported.lists().contains(list.id()))
                    .forEach(list -> links.add(new ListItem(
                            text(new Anchor("./" + MyLists.pathOf(list)), "import.done.open", list.title()))));
        });
        content.add(
                links,
                buttons(
                        Buttons.plain("import.done.again", () -> Wizard.STORE.dispatch(this, new Wizard.Reset())),
                        Buttons.quiet(
                                "import.undo",
                                () -> actions().undo(imported.receipt().id()))));
    }
}
