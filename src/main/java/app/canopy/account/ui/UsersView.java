package app.canopy.account.ui;

import static app.canopy.platform.ui.Css.styled;

import app.canopy.account.Account;
import app.canopy.account.AccountTopics;
import app.canopy.account.Role;
import app.canopy.context.Context;
import app.canopy.context.KeyedContext;
import app.canopy.context.KeyedMap;
import app.canopy.context.Provider;
import app.canopy.platform.Refusal;
import app.canopy.platform.ui.Buttons;
import app.canopy.platform.ui.KeyedChildren;
import app.canopy.shell.MainLayout;
import app.canopy.shell.Screen;
import app.canopy.shell.Services;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;

@RolesAllowed(Role.ADMIN_NAME)
@Route(value = "admin/users", layout = MainLayout.class)
public class UsersView extends Screen {
    static final int PAGE = 100;

    private static final Context<Integer> LIMIT = Context.of("users wanted", PAGE);
    private static final Context<Users> USERS = Context.required("users");
    static final KeyedContext<UUID, Account> BY_ID = USERS.keyed(Users::byId);

    private record Users(List<UUID> order, KeyedMap<UUID, Account> byId, boolean hasMore) {}

    public UsersView() {
        super("users.title");
        Provider.install(
                this,
                List.of(
                        Provider.of(LIMIT, PAGE),
                        Provider.external(
                                USERS,
                                UsersView::load,
                                (in, changed) -> in.get(Services.CONTEXT).follow(AccountTopics.ALL, changed),
                                Services.CONTEXT,
                                Auth.ID,
                                LIMIT)));
        addBesideHeading(Buttons.primary("users.add", () -> Invitations.askForName(this)));

        var list = styled("users", new UnorderedList());
        USERS.select(list, Users::order, new KeyedChildren<UUID, UserRow>(list, UserRow::new)::show);
        Button more = Buttons.quiet("showMore", () -> LIMIT.provide(this, LIMIT.read(this) + PAGE));
        USERS.select(more, Users::hasMore, more::setVisible);
        add(list, more);
    }

    private static Users load(Provider.Inputs in) {
        int limit = in.get(LIMIT);
        List<Account> found;
        try {
            found = in.get(Services.CONTEXT).users().users(Auth.actor(in), limit + 1);
        } catch (Refusal noLongerAdmin) {
            found = List.of();
        }
        return new Users(
                found.stream().limit(limit).map(Account::id).toList(),
                KeyedMap.copyOf(found.stream().collect(Collectors.toMap(Account::id, account -> account))),
                found.size() > limit);
    }
}
