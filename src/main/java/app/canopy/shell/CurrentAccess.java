package app.canopy.shell;

import app.canopy.account.Account;
import app.canopy.account.AccountService;
import app.canopy.account.Role;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import java.security.Principal;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Checks each navigation against the account as it is now, not as it was at sign-in. */
final class CurrentAccess extends NavigationAccessControl {
    private final AccountService accounts;

    CurrentAccess(AccountService accounts) {
        this.accounts = accounts;
    }

    @Override
    protected @Nullable Principal getPrincipal(@Nullable VaadinRequest request) {
        return account().<Principal>map(account -> account::username).orElse(null);
    }

    @Override
    protected Predicate<String> getRolesChecker(@Nullable VaadinRequest request) {
        return role ->
                account().filter(account -> account.hasRole(Role.valueOf(role))).isPresent();
    }

    private Optional<Account> account() {
        return Optional.ofNullable(VaadinSession.getCurrent())
                .flatMap(session -> SignIn.of(session.getSession()))
                .flatMap(accounts::own);
    }
}
