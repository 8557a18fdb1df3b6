package app.canopy.security;

import static java.util.Objects.requireNonNull;

import app.canopy.account.Caller;
import app.canopy.account.signin.SignIn;
import app.canopy.account.signin.SignInService;
import app.canopy.account.ui.session.BrowserSession;
import app.canopy.account.ui.session.LoginFailure;
import app.canopy.account.ui.session.RememberCookie;
import app.canopy.platform.Message;
import app.canopy.platform.Settings;
import app.canopy.platform.TypedText;
import app.canopy.ui.Failures;
import com.vaadin.flow.server.WrappedHttpSession;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.csrf.CsrfException;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;
import org.springframework.security.web.savedrequest.SavedRequest;

/** What happens when the login form is posted. */
final class FormLogin implements AuthenticationProvider {
    /** A path inside the app; no scheme, host or way up. */
    private static final Pattern OWN_PATH = Pattern.compile("(?:[\\w%-]+/?){0,10}+(?:\\?[\\w%=&.+*~-]{0,2000})?");

    record Details(Caller caller, boolean remember) implements Serializable {}

    /** The page that a guest asked for. */
    final HttpSessionRequestCache askedFor = new HttpSessionRequestCache();

    private final SignInService signIns;
    private final Settings.Session limits;

    @SuppressWarnings("NullAway") // Null is Spring's documented way to leave "?continue" off the address.
    FormLogin(SignInService signIns, Settings.Session limits) {
        this.signIns = signIns;
        this.limits = limits;
        askedFor.setMatchingRequestParameterName(null);
        askedFor.setRequestMatcher(BrowserSession::opensAPage);
    }

    static Details detailsOf(HttpServletRequest request) {
        return new Details(BrowserSession.callerOf(request), request.getParameter("remember") != null);
    }

    @Override
    public boolean supports(Class<?> type) {
        return UsernamePasswordAuthenticationToken.class.isAssignableFrom(type);
    }

    @Override
    public Authentication authenticate(Authentication attempt) {
        var details = (Details) requireNonNull(attempt.getDetails());
        SignIn.Kind kind = details.remember ? SignIn.Kind.REMEMBERED : SignIn.Kind.BROWSER;
        Optional<SignInService.Admission> admitted;
        try {
            admitted = signIns.signIn(
                    attempt.getName(), Objects.toString(attempt.getCredentials(), ""), details.caller, kind);
        } catch (RuntimeException e) {
            throw new AuthenticationServiceException("The password was not checked", e);
        }
        SignInService.Admission admission =
                admitted.orElseThrow(() -> new BadCredentialsException("Wrong username or password"));
        UsernamePasswordAuthenticationToken user = BrowserSession.authenticationOf(admission.signIn());
        user.setDetails(admission);
        return user;
    }

    /** A browser has one user at a time. */
    void replacePreviousUser(Authentication user, HttpServletRequest request, HttpServletResponse response) {
        BrowserSession.userOf(new WrappedHttpSession(request.getSession())).ifPresent(previous -> {
            BrowserSession.closeTabs(request.getSession());
            end(previous);
        });
    }

    void succeeded(HttpServletRequest request, HttpServletResponse response, Authentication user) throws IOException {
        var admission = (SignInService.Admission) requireNonNull(user.getDetails());
        // The session must not keep the token.
        ((UsernamePasswordAuthenticationToken) user).setDetails(null);
        RememberCookie.write(request, response, admission.token(), limits.rememberFor());
        HttpSession session = request.getSession();
        session.setMaxInactiveInterval(Math.max(
                session.getMaxInactiveInterval(),
                Math.toIntExact(limits.idleTimeout().toSeconds())));
        session.removeAttribute(LoginFailure.ATTRIBUTE);

        String next = request.getParameter("next");
        SavedRequest saved = askedFor.getRequest(request, response);
        askedFor.removeRequest(request, response);
        if (next != null && !next.isEmpty() && OWN_PATH.matcher(next).matches()) {
            response.sendRedirect(request.getContextPath() + "/" + next);
        } else {
            // Without its origin, which behind a proxy may not be the browser's.
            response.sendRedirect(
                    saved == null
                            ? request.getContextPath() + "/"
                            : saved.getRedirectUrl().replaceFirst("^\\w+://[^/]*/+", "/"));
        }
    }

    void failed(HttpServletRequest request, HttpServletResponse response, AuthenticationException failure)
            throws IOException {
        Throwable cause = failure.getCause();
        backToForm(request, response, cause == null ? Message.of("login.wrong") : Failures.explain(cause));
    }

    /** A login form that has been open for long has a stale CSRF token, which deserves better than an error page. */
    void denied(HttpServletRequest request, HttpServletResponse response, RuntimeException refusal) throws IOException {
        if (refusal instanceof CsrfException && request.getServletPath().equals("/login")) {
            backToForm(request, response, Message.of("login.stale"));
        } else {
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
        }
    }

    void logOut(HttpServletRequest request, HttpServletResponse response, @Nullable Authentication user) {
        if (user != null && user.getPrincipal() instanceof BrowserSession.User signedIn) {
            end(signedIn);
        }
    }

    private void end(BrowserSession.User user) {
        if (signIns.current(user.signIn()).isPresent()) {
            signIns.end(user.account(), user.signIn());
        }
    }

    private static void backToForm(HttpServletRequest request, HttpServletResponse response, Message reason)
            throws IOException {
        String username = TypedText.start(Objects.toString(request.getParameter("username"), ""), 200);
        request.getSession().setAttribute(LoginFailure.ATTRIBUTE, new LoginFailure(reason, username));
        response.sendRedirect(request.getContextPath() + "/login?error");
    }
}
