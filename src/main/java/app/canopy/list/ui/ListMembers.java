package app.canopy.list.ui;

import app.canopy.account.ui.Auth;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.list.Member;
import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The members of the list in scope. */
public final class ListMembers {
    public static final Context<List<Member>> CONTEXT = Context.required("members");

    private static final Context<Optional<UUID>> OF = Context.required("members of");

    private ListMembers() {}

    public static void install(Component host) {
        Provider.install(
                host,
                List.of(
                        Provider.derived(
                                OF,
                                in -> in.get(ListScope.CURRENT)
                                        .map(state -> state.list().id()),
                                ListScope.CURRENT),
                        MyLists.following(
                                CONTEXT,
                                in -> in.get(OF)
                                        .map(list -> in.get(ListServices.CONTEXT)
                                                .sharing()
                                                .members(Auth.actor(in), list))
                                        .orElse(List.of()),
                                (updates, members, in) -> Optional.of(members),
                                ListServices.CONTEXT,
                                OF)));
    }
}
