package app.canopy.account.ui;

import app.canopy.account.Account;
import app.canopy.account.AccountTopics;
import app.canopy.account.Permission;
import app.canopy.account.Role;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.platform.Refusal;
import app.canopy.ui.PlatformServices;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;
import java.util.Optional;
import java.util.UUID;

/** The signed-in user. It decides what is shown; the services decide what is allowed. */
public final class Auth {
    /** Whose tab this is. It never changes, so providers that need only this are not run again. */
    public static final Context<Optional<UUID>> ID = Context.of("user id", Optional.empty());

    /** The id of the sign-in that this tab belongs to. */
    public static final Context<Optional<UUID>> SIGN_IN =
            Context.<Optional<UUID>>of("sign-in", Optional.empty()).secret();

    /** The account as it is now; empty for a guest, and from the moment the account is disabled. */
    public static final Context<Optional<Account>> USER = Context.of("user", Optional.empty());

    private Auth() {}

    public static Provider provider() {
        return Provider.external(
                USER,
                in -> in.get(ID).flatMap(in.get(AccountServices.CONTEXT).accounts()::own),
                (in, changed) -> in.get(ID)
                        .map(id -> in.get(PlatformServices.CONTEXT).follow(AccountTopics.of(id), changed))
                        .orElse(() -> {}),
                AccountServices.CONTEXT,
                PlatformServices.CONTEXT,
                ID);
    }

    /** The acting user, for a call to a service. */
    public static UUID actor(Component from) {
        return ID.read(from).orElseThrow(Refusal::forbidden);
    }

    public static UUID actor(Provider.Inputs in) {
        return in.get(ID).orElseThrow(Refusal::forbidden);
    }

    public static boolean hasRole(Component from, Role role) {
        return USER.read(from).filter(user -> user.hasRole(role)).isPresent();
    }

    public static boolean hasPermission(Component from, Permission permission) {
        return USER.read(from).filter(user -> user.hasPermission(permission)).isPresent();
    }

    public static void follow(Component owner, Permission permission, SerializableConsumer<Boolean> onChange) {
        USER.select(
                owner,
                user -> user.filter(account -> account.hasPermission(permission))
                        .isPresent(),
                onChange);
    }
}
