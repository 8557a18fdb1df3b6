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
import app.canopy.shell.Services;
import com.vaadin.flow.function.SerializableFunction;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The signed-in user's lists, in their own order, kept current by the change feed. */
public record MyLists(List<TaskList> lists, KeyedMap<UUID, ListState> byId) {
    public static final Context<MyLists> CONTEXT = Context.required("lists");
    public static final KeyedContext<UUID, ListState> BY_ID = CONTEXT.keyed(MyLists::byId);

    public static Provider provider() {
        return following(
                CONTEXT,
                in -> of(in.get(Services.CONTEXT).lists().lists(Auth.actor(in)).stream()
                        .map(state -> in.get(FeatureFlags.CONTEXT).isEnabled(Flag.SHOPPING_LISTS)
                                ? state
                                : asPlainList(state))
                        .toList()),
                FeatureFlags.CONTEXT);
    }

    /** A provider that reads its value again after every change to one of the user's lists. */
    public static <T> Provider following(
            Context<T> context, SerializableFunction<Provider.Inputs, T> read, Context<?>... needs) {
        return Provider.external(
                context,
                read,
                (in, changed) -> in.get(Services.CONTEXT).follow(TaskList.topicOf(Auth.actor(in)), changed),
                Stream.concat(Stream.of(Services.CONTEXT, Auth.ID), Stream.of(needs))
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
                        .collect(Collectors.toMap(state -> state.list().id(), state -> state))));
    }
}
