package app.canopy.context.internal.tree;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.internal.StateNode;
import com.vaadin.flow.server.Command;
import com.vaadin.flow.shared.Registration;

/** Runs a listener after each attach and detach of a component. */
public final class AttachHook implements Registration {

    private final Registration attach;
    private final Registration detach;

    private AttachHook(Component component, Command listener) {
        StateNode node = Tree.node(component);
        attach = node.addAttachListener(listener);
        detach = node.addDetachListener(listener);
    }

    public static Registration on(Component component, Command listener) {
        return Composites.isUnbuilt(component)
                ? new OnceBuilt(component, listener)
                : new AttachHook(component, listener);
    }

    @Override
    public void remove() {
        attach.remove();
        detach.remove();
    }

    /** A composite has no node to listen to until it is built, which it certainly is when first attached. */
    private static final class OnceBuilt implements ComponentEventListener<AttachEvent>, Registration {
        private final Command listener;
        private Registration listening;
        private boolean removed;

        OnceBuilt(Component composite, Command listener) {
            this.listener = listener;
            listening = composite.addAttachListener(this);
        }

        @Override
        public void onComponentEvent(AttachEvent attach) {
            if (!removed) {
                listening.remove();
                listening = new AttachHook(attach.getSource(), listener);
                listener.execute();
            }
        }

        @Override
        public void remove() {
            removed = true;
            listening.remove();
        }
    }
}
