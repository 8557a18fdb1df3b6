package app.canopy.transfer.ui;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.context.Context;
import app.canopy.context.ContextConsumer;
import app.canopy.context.Provider;
import app.canopy.platform.Message;
import app.canopy.shell.MainLayout;
import app.canopy.ui.Screen;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLink;
import jakarta.annotation.security.PermitAll;
import java.util.List;

@PermitAll
@Route(value = "import", layout = MainLayout.class)
@StyleSheet("styles/transfer.css")
public class ImportView extends Screen {

    private static final Context<Step> STEP = Context.required("import step");

    public ImportView() {
        super("import.title");
        addClassName("transfer");
        Provider.install(
                this,
                List.of(
                        Wizard.STORE.provider(),
                        Provider.derived(STEP, in -> in.get(Wizard.STATE).step(), Wizard.STATE)));
        addBesideHeading(text(new RouterLink(ExportView.class), "import.toExport"));
        add(trail(), new ContextConsumer(STEP, step -> switch (step) {
            case SOURCE -> new SourceStep();
            case SETTLE -> new QuestionsStep();
            case PREVIEW -> new PreviewStep();
            case TARGETS -> new TargetsStep();
            case RUN -> new RunStep();
        }));
    }

    static Message nameOf(String fileOrList) {
        return fileOrList.isEmpty() ? Message.of("import.pasted") : Message.of("asTyped", fileOrList);
    }

    private static Component trail() {
        var trail = Translations.name(styled("wizard-trail", new OrderedList()), "import.steps");
        for (Step step : Step.values()) {
            var item = new ListItem(text(new Span(), "import.step." + Css.nameOf(step)));
            STEP.watch(item, current -> {
                item.getElement().setAttribute("aria-current", current == step ? "step" : "false");
                item.setClassName("passed", current.compareTo(step) > 0);
            });
            trail.add(item);
        }
        return trail;
    }
}
