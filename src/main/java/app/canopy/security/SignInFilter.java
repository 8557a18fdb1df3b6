package app.canopy.security;

import app.canopy.account.signin.SignInService;
import app.canopy.account.ui.session.BrowserSession;
import app.canopy.account.ui.session.RememberCookie;
import app.canopy.platform.Settings;
import com.vaadin.flow.server.WrappedHttpSession;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jooq.exception.DataAccessException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.web.filter.OncePerRequestFilter;

/** Checks on every request that the session's sign-in still stands, and resumes a remembered one. */
final class SignInFilter extends OncePerRequestFilter {
    private static final Logger LOG = LoggerFactory.getLogger(SignInFilter.class);
    private static final Pattern OPEN_TO_ALL = Pattern.compile("/(styles|scripts|aura|actuator|VAADIN/build)/.*");

    private final SignInService signIns;
    private final Settings.Session limits;
    private final SecurityContextHolderStrategy holder;

    SignInFilter(SignInService signIns, Settings.Session limits, SecurityContextHolderStrategy holder) {
        this.holder = holder;
        this.signIns = signIns;
        this.limits = limits;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return OPEN_TO_ALL.matcher(request.getServletPath()).matches();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            if (!stillSignedIn(request) && BrowserSession.opensAPage(request)) {
                RememberCookie.read(request).ifPresent(token -> resume(token, request, response));
            }
        } catch (DataAccessException e) {
            // Nothing can be read or written now anyway, and the page that is open can say so.
            LOG.debug("The sign-in could not be checked", e);
        }
        chain.doFilter(request, response);
    }

    /** Loading a page is activity. Heartbeats, push and Vaadin's other requests are not. */
    private boolean stillSignedIn(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        Optional<BrowserSession.User> user =
                BrowserSession.userOf(session == null ? null : new WrappedHttpSession(session));
        if (session == null || user.isEmpty()) {
            return false;
        }
        if (signIns.current(user.get().signIn()).isEmpty()) {
            holder.clearContext();
            BrowserSession.end(session, user.get());
            return false;
        }
        if (BrowserSession.opensAPage(request)) {
            signIns.touch(user.get().signIn());
        }
        return true;
    }

    private void resume(String token, HttpServletRequest request, HttpServletResponse response) {
        Optional<SignInService.Admission> admission = signIns.resume(token, BrowserSession.callerOf(request));
        if (admission.isEmpty() || admission.get().token().isPresent()) {
            RememberCookie.write(
                    request, response, admission.flatMap(SignInService.Admission::token), limits.rememberFor());
        }
        admission.ifPresent(resumed -> {
            if (request.getSession(false) != null) {
                request.changeSessionId();
            }
            SecurityContext context = new SecurityContextImpl(BrowserSession.authenticationOf(resumed.signIn()));
            holder.setContext(context);
            new HttpSessionSecurityContextRepository().saveContext(context, request, response);
        });
    }
}
