package app.canopy.bench;

import app.canopy.context.Context;
import app.canopy.context.ContextProvider;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.signals.Signal;
import com.vaadin.flow.signals.local.ValueSignal;
import java.util.function.ObjIntConsumer;
import org.openjdk.jol.info.GraphLayout;

/** The heap that a consumer adds to an attached label, its callback included. */
final class Footprint {

    private static final int CONSUMERS = 10_000;
    private static final Context<String> TEXT = Context.required("text");

    private Footprint() {}

    static double ofWatch() {
        return bytesEach((label, index) -> TEXT.watch(label, label::setText));
    }

    static double ofEffect() {
        var signal = new ValueSignal<>("text");
        return bytesEach((label, index) -> Signal.effect(label, () -> label.setText(signal.get())));
    }

    private static double bytesEach(ObjIntConsumer<Span> subscribe) {
        return (pageSize(subscribe) - pageSize((label, index) -> label.setText("text"))) / (double) CONSUMERS;
    }

    private static long pageSize(ObjIntConsumer<Span> subscribe) {
        var ui = new UI();
        ui.add(new ContextProvider<>(TEXT, "text", Page.labels(CONSUMERS, subscribe)));
        ui.getInternals().getStateTree().collectChanges(change -> {});
        return GraphLayout.parseInstance(ui).totalSize();
    }
}
