package app.canopy.security;

import app.canopy.account.Account;
import app.canopy.account.Role;
import app.canopy.account.management.AccountService;
import app.canopy.account.ui.guest.LoginView;
import app.canopy.account.ui.session.BrowserSession;
import app.canopy.flag.FlagService;
import app.canopy.flag.ui.NeedsFlag;
import app.canopy.shell.error.FailureView;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import java.security.Principal;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Checks each navigation against the account and its flags as they are now, not as they were at sign-in. */
public final class CurrentAccess extends NavigationAccessControl {
    private final AccountService accounts;
    private final FlagService flags;

    public CurrentAccess(AccountService accounts, FlagService flags) {
        this.accounts = accounts;
        this.flags = flags;
        setLoginView(LoginView.class);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        // Anyone may see it, and finding out who this is needs the database, which may be what failed.
        if (event.getNavigationTarget() == FailureView.class) {
            return;
        }
        super.beforeEnter(event);
        NeedsFlag needs = event.getNavigationTarget().getAnnotation(NeedsFlag.class);
        if (needs != null
                && account()
                        .filter(user -> !flags.own(user.id()).isEnabled(needs.value()))
                        .isPresent()) {
            event.rerouteToError(NotFoundException.class);
        }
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
                .flatMap(session -> BrowserSession.userOf(session.getSession()))
                .flatMap(user -> accounts.own(user.account()));
    }
}
