package app.canopy.list.ui;

import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.list.Colour;
import app.canopy.list.ListState;
import app.canopy.list.Tally;
import app.canopy.list.TaskList;
import app.canopy.platform.Refusal;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Scopes one list to a subtree: its state, the user's rights on it and its accent colour. */
public final class ListScope {
    /** Empty outside a list, and from the moment the user can no longer read it. */
    public static final Context<Optional<ListState>> CURRENT = Context.of("list", Optional.empty());

    private static final Context<Optional<UUID>> ID = Context.of("list id", Optional.empty());

    private ListScope() {}

    public static void install(Component host) {
        Provider.install(
                host,
                List.of(
                        Provider.of(ID, Optional.empty()),
                        Provider.derived(
                                CURRENT,
                                in -> in.get(ID).flatMap(in.get(MyLists.CONTEXT)::withId),
                                ID,
                                MyLists.CONTEXT)));
        host.addClassNames("list-scope", "aura-accent-color");
        select(host, list -> list.ifPresent(present -> paint(host, present)));
    }

    public static void show(Component host, Optional<UUID> list) {
        ID.provide(host, list);
    }

    /** Follows the list itself, without the figures that change with every task. */
    public static void select(Component owner, SerializableConsumer<Optional<TaskList>> onList) {
        CURRENT.select(owner, state -> state.map(ListState::list), onList);
    }

    public static TaskList read(Component from) {
        return CURRENT.read(from)
                .orElseThrow(() -> Refusal.notFound("list.gone"))
                .list();
    }

    public static boolean canEdit(Optional<ListState> state) {
        return state.filter(present -> present.list().canEdit()).isPresent();
    }

    public static Tally tally(Optional<ListState> state) {
        return state.map(ListState::tally).orElse(Tally.NONE);
    }

    /** An Inbox has no colour of its own, and takes the accent that the user has chosen. */
    public static void paint(Component component, TaskList list) {
        if (list.isInbox()) {
            component.getElement().removeAttribute("data-colour");
        } else {
            paint(component, list.colour());
        }
    }

    public static void paint(Component component, Colour colour) {
        component.getElement().setAttribute("data-colour", Css.nameOf(colour));
    }
}
