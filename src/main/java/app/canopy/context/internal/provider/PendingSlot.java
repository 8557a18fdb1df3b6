package app.canopy.context.internal.provider;

import com.vaadin.flow.component.Component;

/** Whether a load or a save is under way for another slot. */
final class PendingSlot extends Slot<Boolean> {

    private final Slot<?> subject;

    PendingSlot(Slot<?> subject) {
        super(subject.context.pending(), subject.host);
        this.subject = subject;
    }

    @Override
    public Boolean get(Component asker) {
        subject.settle();
        return peek();
    }

    @Override
    public Boolean peek() {
        return subject.isPending();
    }

    @Override
    public String kind() {
        return subject.kind();
    }
}
