package app.canopy.context.internal.inspector;

import app.canopy.context.internal.provider.StateSlot;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.List;

/** The buttons that move one store through its logged actions. */
public final class StoreStepper extends Div {

    final StateSlot<?> store;

    private final ActionLog log;
    private final Span position = InspectorSection.text("ci-count", "");
    private final NativeButton back = new NativeButton();
    private final NativeButton forward = new NativeButton();
    private final NativeButton present = new NativeButton();

    StoreStepper(StateSlot<?> store, ActionLog log) {
        this.store = store;
        this.log = log;
        back.addClickListener(click -> log.stepBack(store));
        forward.addClickListener(click -> log.stepForward(store));
        present.addClickListener(click -> log.returnToPresent(store));
        position.getElement().setAttribute("role", "status");
        addClassName("ci-stepper");
        getElement().setAttribute("role", "group").setAttribute("aria-label", store.context.name());
        add(
                InspectorSection.line(
                        InspectorSection.text("ci-name", store.context.name()),
                        InspectorSection.text("ci-quiet", InspectorNames.of(store.host)),
                        position),
                InspectorSection.line(back, forward, present));
    }

    void show(InspectorTexts texts) {
        List<ActionLog.Entry<?>> entries = log.entriesOf(store);
        long applied = entries.stream().filter(entry -> !log.isUndone(entry)).count();
        boolean past = log.isInThePast(store);
        setClassName("ci-past", past);
        position.setText(texts.get(past ? "step.past" : "step.now", applied, entries.size()));
        back.setText(texts.get("step.back"));
        back.setEnabled(applied > 0);
        forward.setText(texts.get("step.forward"));
        forward.setEnabled(past);
        present.setText(texts.get("step.present"));
        present.setEnabled(past);
    }
}
