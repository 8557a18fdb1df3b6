package app.canopy.list.ui;

import app.canopy.account.ui.Auth;
import app.canopy.change.Revision;
import app.canopy.context.Context;
import app.canopy.context.KeyedContext;
import app.canopy.context.KeyedMap;
import app.canopy.context.Provider;
import app.canopy.flag.Flag;
import app.canopy.flag.ui.FeatureFlags;
import app.canopy.list.ListState;
import app.canopy.list.ListUpdate;
import app.canopy.list.TaskList;
import app.canopy.ui.PlatformServices;
import com.vaadin.flow.function.SerializableFunction;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The signed-in user's lists, in their own order, kept current by the change feed.
 *
 * @param steps the revisions that led here from the value before; none if this one was read from the database
 */
public record MyLists(List<TaskList> lists, KeyedMap<UUID, ListState> byId, List<Revision> steps) {
    public static final Context<MyLists> CONTEXT = Context.required("lists");
    public static final KeyedContext<UUID, ListState> BY_ID = CONTEXT.keyed(MyLists::byId);

    public static Provider provider() {
        return following(
                CONTEXT,
                in -> of(in.get(ListServices.CONTEXT).lists().lists(Auth.actor(in)).stream()
                        .map(state -> in.get(FeatureFlags.CONTEXT).isEnabled(Flag.SHOPPING_LISTS)
                                ? state
                                : asPlainList(state))
                        .toList()),
                (updates, before, in) -> before.after(updates),
                ListServices.CONTEXT,
                FeatureFlags.CONTEXT);
    }

    /** A provider that reads its value again after every change to one of the user's lists. */
    public static <T> Provider following(
            Context<T> context, SerializableFunction<Provider.Inputs, T> read, Context<?>... needs) {
        return following(context, read, (updates, before, in) -> Optional.empty(), needs);
    }

    /** The same, but it catches up with changes to tasks by a step. It remembers its value, so it serves one host. */
    public static <T> Provider following(
            Context<T> context,
            SerializableFunction<Provider.Inputs, T> read,
            CatchUp.Step<T> step,
            Context<?>... needs) {
        var source = new CatchUp<>(read, step);
        return Provider.external(
                context,
                source::snapshot,
                source::subscribe,
                Stream.concat(Stream.of(PlatformServices.CONTEXT, Auth.ID), Stream.of(needs))
                        .toArray(Context<?>[]::new));
    }

    public static String pathOf(TaskList list) {
        return list.isInbox() ? "" : "lists/" + list.id();
    }

    /** Empty only once the user is disabled. */
    public Optional<ListState> inbox() {
        return lists.stream().filter(TaskList::isInbox).findFirst().flatMap(inbox -> withId(inbox.id()));
    }

    public Optional<ListState> withId(UUID id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** The lists of one part of the drawer, in order. */
    List<UUID> inDrawer(boolean archived) {
        return lists.stream()
                .filter(list -> !list.isInbox() && list.archived() == archived)
                .map(TaskList::id)
                .toList();
    }

    /** Empty if a revision is missing before one of the updates. */
    private Optional<MyLists> after(List<ListUpdate> updates) {
        KeyedMap<UUID, ListState> states = byId;
        for (ListUpdate update : updates) {
            Revision revision = update.revision();
            ListState state = states.get(revision.list());
            if (state == null || revision.number() > state.revision() + 1) {
                return Optional.empty();
            }
            if (revision.number() > state.revision()) {
                states = states.with(revision.list(), new ListState(state.list(), update.tally(), revision.number()));
            }
        }
        return Optional.of(new MyLists(lists, states, ListUpdate.revisionsOf(updates)));
    }

    private static ListState asPlainList(ListState state) {
        TaskList list = state.list();
        return new ListState(
                new TaskList(
                        list.id(), list.name(), list.colour(), Optional.empty(), list.archived(), list.membership()),
                state.tally(),
                state.revision());
    }

    private static MyLists of(List<ListState> states) {
        return new MyLists(
                states.stream().map(ListState::list).toList(),
                KeyedMap.copyOf(states.stream()
                        .collect(Collectors.toMap(state -> state.list().id(), state -> state))),
                List.of());
    }
}
