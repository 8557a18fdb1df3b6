package app.canopy.list.ui;

import app.canopy.context.Context;
import app.canopy.list.ListService;
import app.canopy.list.Sharing;
import app.canopy.list.undo.Undo;
import com.vaadin.flow.component.Component;

/** The context through which views reach lists, their members and Undo. */
@org.springframework.stereotype.Component
public record ListServices(ListService lists, Sharing sharing, Undo undo) {
    public static final Context<ListServices> CONTEXT = Context.required("list services");

    public static ListServices of(Component from) {
        return CONTEXT.read(from);
    }
}
