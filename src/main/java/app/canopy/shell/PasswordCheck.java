package app.canopy.shell;

import app.canopy.account.AccountService;
import java.util.List;
import java.util.Objects;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;

/** Checks the login form. The session keeps only the account's id, so nothing in it can go stale. */
final class PasswordCheck implements AuthenticationProvider {
    private final AccountService accounts;

    PasswordCheck(AccountService accounts) {
        this.accounts = accounts;
    }

    @Override
    public Authentication authenticate(Authentication attempt) {
        return accounts.authenticate(attempt.getName(), Objects.toString(attempt.getCredentials(), ""))
                .map(account -> UsernamePasswordAuthenticationToken.authenticated(account.id(), null, List.of()))
                .orElseThrow(() -> new BadCredentialsException("Wrong username or password"));
    }

    @Override
    public boolean supports(Class<?> type) {
        return UsernamePasswordAuthenticationToken.class.isAssignableFrom(type);
    }
}
