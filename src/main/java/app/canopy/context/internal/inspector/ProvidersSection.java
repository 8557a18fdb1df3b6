package app.canopy.context.internal.inspector;

import app.canopy.context.Async;
import app.canopy.context.Dispatcher;
import app.canopy.context.internal.provider.Slot;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import java.util.List;

/** Shows the provider tree. It reads only values that are at hand, so looking starts no lazy provider. */
final class ProvidersSection extends InspectorSection {

    private static final int MAX_HOSTS = 200;

    ProvidersSection() {
        super("ci-providers");
    }

    void show(ProviderTree tree, InspectorTexts texts) {
        List<ProviderTree.Branch> branches = tree.branches();
        reset(texts.get("providers"), branches.isEmpty() ? texts.get("providers.none") : "");
        branches.stream().limit(MAX_HOSTS).forEach(branch -> addBranch(branch, texts));
        if (branches.size() > MAX_HOSTS) {
            addItem(text("ci-quiet", texts.get("more", branches.size() - MAX_HOSTS)));
        }
    }

    private void addBranch(ProviderTree.Branch branch, InspectorTexts texts) {
        ListItem item = addItem(text("ci-host", InspectorNames.of(branch.host())));
        item.getElement().setAttribute("aria-level", String.valueOf(branch.depth() + 1));
        item.getStyle().set("--ci-depth", String.valueOf(branch.depth()));
        branch.slots().forEach(slot -> item.add(describe(slot, texts)));
    }

    private static Div describe(Slot<?> slot, InspectorTexts texts) {
        Object value = slot.peek();
        boolean dispatcher = value instanceof Dispatcher;
        var row = new Div(line(
                text("ci-name", slot.context.name()),
                text("ci-tag", texts.get("kind." + (dispatcher ? "store" : slot.kind()))),
                text(
                        "ci-count",
                        texts.get("providers.consumers", slot.subscriptions().size()))));
        row.addClassName("ci-slot");
        RuntimeException error = slot.error();
        if (error != null) {
            row.add(failure(error, texts));
        } else if (value instanceof Async.Failed<?> failed) {
            row.add(failure(failed.error(), texts));
        } else if (value instanceof Async.Loading) {
            row.add(text("ci-status", texts.get("status.loading")));
        } else if (value == null) {
            row.add(text("ci-quiet", texts.get("providers.unused")));
        } else if (!dispatcher) {
            if (slot.isPending()) {
                row.add(text("ci-status", texts.get(activityOf(slot, value))));
            }
            row.add(text("ci-value", ValueText.of(slot.context, value)));
        }
        return row;
    }

    private static String activityOf(Slot<?> slot, Object value) {
        if (slot.writes.isSaving()) {
            return "status.saving";
        }
        return value instanceof Async ? "status.reloading" : "status.waiting";
    }

    /** Only the type, since a message may quote a secret. */
    private static Span failure(Throwable error, InspectorTexts texts) {
        Span status = text("ci-status", texts.get("status.failed", ValueText.of(error)));
        status.addClassName("ci-failed");
        return status;
    }
}
