package app.canopy.account.ui.session;

import static org.springframework.security.web.context.HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY;

import app.canopy.account.Caller;
import app.canopy.account.signin.SignIn;
import app.canopy.account.signin.SignInService;
import app.canopy.account.ui.Auth;
import app.canopy.shell.AppProviders;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.VaadinServletResponse;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.WrappedSession;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextImpl;

/** A browser's session and its user, who is read from it because a thread-local identity is missing under push. */
public final class BrowserSession {
    /** All that the session knows of its user, so nothing in it can go stale. */
    public record User(UUID account, UUID signIn) implements Serializable {}

    private BrowserSession() {}

    public static Optional<User> userOf(@Nullable WrappedSession session) {
        if (session != null && session.getAttribute(SPRING_SECURITY_CONTEXT_KEY) instanceof SecurityContext context) {
            Authentication authentication = context.getAuthentication();
            if (authentication != null && authentication.getPrincipal() instanceof User user) {
                return Optional.of(user);
            }
        }
        return Optional.empty();
    }

    public static UsernamePasswordAuthenticationToken authenticationOf(SignIn signIn) {
        return UsernamePasswordAuthenticationToken.authenticated(
                new User(signIn.account(), signIn.id()), null, List.of());
    }

    /** The address is the proxy's own unless the operator has said to trust that proxy. */
    public static Caller callerOf(HttpServletRequest request) {
        return Caller.of(request.getRemoteAddr(), request.getHeader("User-Agent"));
    }

    /** For a listener, which runs in a request. */
    public static Caller caller() {
        return callerOf(VaadinServletRequest.getCurrent());
    }

    /** Moves this browser and its tabs to a sign-in that replaces theirs. Call it in the request that ended that one. */
    public static void carryOnAs(SignInService.Admission admission) {
        SignIn signIn = admission.signIn();
        VaadinSession session = VaadinSession.getCurrent();
        session.getSession()
                .setAttribute(SPRING_SECURITY_CONTEXT_KEY, new SecurityContextImpl(authenticationOf(signIn)));
        RememberCookie.write(
                VaadinServletRequest.getCurrent(),
                VaadinServletResponse.getCurrent(),
                admission.token(),
                Duration.between(signIn.createdAt(), signIn.endsAt()));
        for (UI tab : session.getUIs()) {
            AppProviders.in(tab)
                    .filter(root -> Auth.SIGN_IN.read(root).isPresent())
                    .ifPresent(root ->
                            tab.accessSynchronously(() -> Auth.SIGN_IN.provide(root, Optional.of(signIn.id()))));
        }
    }

    /**
     * Takes each tab of a sign-in that has ended to the login page. The session lives on, without its user, to deliver
     * that; the tabs are emptied, so one that ignores the order can do nothing. Call it under the session's lock.
     *
     * @param comeBack whether signing in again returns each tab to where it was
     */
    public static void end(VaadinSession session, UUID signIn, boolean comeBack) {
        if (userOf(session.getSession())
                .filter(user -> user.signIn.equals(signIn))
                .isPresent()) {
            session.getSession().removeAttribute(SPRING_SECURITY_CONTEXT_KEY);
        }
        for (UI tab : List.copyOf(session.getUIs())) {
            if (AppProviders.in(tab).flatMap(Auth.SIGN_IN::read).equals(Optional.of(signIn))) {
                tab.accessSynchronously(() -> {
                    empty(tab);
                    tab.getPage().executeJs("Canopy.goToLogin($0)", comeBack);
                });
            }
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Failures go to the error handler.
    public static void end(HttpSession browser, User user) {
        browser.removeAttribute(SPRING_SECURITY_CONTEXT_KEY);
        VaadinSession.getAllSessions(browser).forEach(session -> session.access(() -> end(session, user.signIn, true)));
    }

    /** Sends the tabs nowhere: a request from one would race with the new session cookie. They reload when next used. */
    @SuppressWarnings("FutureReturnValueIgnored") // Failures go to the error handler.
    public static void closeTabs(HttpSession browser) {
        for (VaadinSession session : VaadinSession.getAllSessions(browser)) {
            session.access(() -> session.getUIs().forEach(tab -> {
                empty(tab);
                tab.close();
            }));
        }
    }

    public static boolean opensAPage(HttpServletRequest request) {
        String destination = request.getHeader("Sec-Fetch-Dest");
        return request.getMethod().equals("GET")
                && request.getParameter("v-r") == null
                && !request.getServletPath().matches("/VAADIN/.*|/[^/]*\\.\\w+")
                && (destination == null || destination.equals("document"));
    }

    private static void empty(UI tab) {
        tab.getActiveRouterTargetsChain().forEach(layout -> layout.getElement().removeFromParent());
        tab.getChildren()
                .filter(child -> child instanceof Dialog || child instanceof ConfirmDialog)
                .toList()
                .forEach(Component::removeFromParent);
    }
}
