package app.canopy.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** A place on the screen that other features fill, through {@link Plugin#parts}, without its owner knowing them. */
public final class Slot<T> {
    /** One entry of a slot. It is made anew for each owner. */
    public static final class Part<T> {
        private final Slot<T> slot;
        private final int rank;
        private final Supplier<? extends T> create;

        private Part(Slot<T> slot, int rank, Supplier<? extends T> create) {
            this.slot = slot;
            this.rank = rank;
            this.create = create;
        }
    }

    /** Lower ranks come first. They go in tens, which leaves room between them. */
    public Part<T> at(int rank, Supplier<? extends T> create) {
        return new Part<>(this, rank, create);
    }

    /** Hands the owner each part in order, when it first comes onto a page. */
    public void fill(Component owner, SerializableConsumer<T> add) {
        owner.addAttachListener(attach -> {
            attach.unregisterListener();
            create(Plugins.CONTEXT.read(owner)).forEach(add);
        });
    }

    @SuppressWarnings("unchecked") // A part has the type of its slot.
    List<T> create(Plugins plugins) {
        return plugins.collect(Plugin::parts).stream()
                .filter(part -> part.slot == this)
                .sorted(Comparator.comparingInt(part -> part.rank))
                .map(part -> (T) part.create.get())
                .toList();
    }
}
