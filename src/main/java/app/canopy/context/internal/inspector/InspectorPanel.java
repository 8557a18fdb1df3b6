package app.canopy.context.internal.inspector;

import app.canopy.context.internal.tree.Tree;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.server.Command;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The inspector's content between one attach and the next detach. It redraws at most once per response. */
public final class InspectorPanel extends Div implements Command {

    private final UI ui;
    private final Recording recording;
    private final LastChangeSection lastChange = new LastChangeSection();
    private final ActionsSection actions = new ActionsSection();
    private final ProvidersSection providers = new ProvidersSection();
    private final NativeButton refresh = new NativeButton();
    private final List<Registration> departures = new ArrayList<>();
    private final Registration navigation;
    private boolean due;

    public InspectorPanel(UI ui) {
        this.ui = ui;
        recording = new Recording(ui, this);
        navigation = ui.addAfterNavigationListener(event -> refreshSoon());
        refresh.addClickListener(click -> refreshSoon());
        providers.addToHeader(refresh);
        // The steppers come first, so that what a step changes never moves them under the pointer.
        add(actions, lastChange, providers);
    }

    public void open() {
        recording.start();
        refreshSoon();
    }

    public void close() {
        navigation.remove();
        forgetDepartures();
        recording.stop();
    }

    /** Something that the panel shows has changed. */
    @Override
    public void execute() {
        refreshSoon();
    }

    public void refreshSoon() {
        if (!due && Tree.isLive(Tree.node(this))) {
            due = true;
            ui.beforeClientResponse(this, response -> redraw());
        }
    }

    private void redraw() {
        recording.log.releaseRemovedStores();
        due = false;
        var texts = new InspectorTexts(ui.getLocale());
        ProviderTree tree = ProviderTree.of(ui);
        refresh.setText(texts.get("refresh"));
        lastChange.show(recording.lastChange(), texts);
        actions.show(recording.log, texts);
        providers.show(tree, texts);
        noticeDepartures(tree);
    }

    /** The engine does not report a provider or a consumer that leaves. */
    private void noticeDepartures(ProviderTree tree) {
        forgetDepartures();
        tree.branches().stream()
                .flatMap(InspectorPanel::participants)
                .map(Tree::node)
                .distinct()
                .forEach(node -> departures.add(node.addDetachListener(this)));
    }

    private static Stream<Component> participants(ProviderTree.Branch branch) {
        return Stream.concat(
                Stream.of(branch.host()),
                branch.slots().stream()
                        .flatMap(slot -> slot.subscriptions().stream())
                        .map(subscription -> subscription.owner));
    }

    private void forgetDepartures() {
        departures.forEach(Registration::remove);
        departures.clear();
    }
}
