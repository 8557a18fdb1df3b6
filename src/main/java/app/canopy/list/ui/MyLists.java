package app.canopy.list.ui;

import app.canopy.account.ui.Auth;
import app.canopy.context.Context;
import app.canopy.context.KeyedContext;
import app.canopy.context.KeyedMap;
import app.canopy.context.Provider;
import app.canopy.flag.Flag;
import app.canopy.flag.ui.FeatureFlags;
import app.canopy.list.ListState;
import app.canopy.list.TaskList;
import app.canopy.task.Tick;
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
 * @param ticks those that led here from the value before; none if this one was read from the database
 */
public record MyLists(List<TaskList> lists, KeyedMap<UUID, ListState> byId, List<Tick> ticks) {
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
                (ticks, before, in) -> before.after(ticks),
                ListServices.CONTEXT,
                FeatureFlags.CONTEXT);
    }

    /** A provider that reads its value again after every change to one of the user's lists. */
    public static <T> Provider following(
            Context<T> context, SerializableFunction<Provider.Inputs, T> read, Context<?>... needs) {
        return following(context, read, (ticks, before, in) -> Optional.empty(), needs);
    }

    /** The same, with a short cut for ticks. It remembers its value, so it serves one host. */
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

    /** Empty if a change is missing before one of the ticks. */
    private Optional<MyLists> after(List<Tick> heard) {
        KeyedMap<UUID, ListState> states = byId;
        for (Tick tick : heard) {
            ListState state = states.get(tick.list());
            if (state == null || tick.revision() > state.revision() + 1) {
                return Optional.empty();
            }
            if (tick.revision() > state.revision()) {
                states = states.with(tick.list(), new ListState(state.list(), tick.tally(), tick.revision()));
            }
        }
        return Optional.of(new MyLists(lists, states, heard));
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
