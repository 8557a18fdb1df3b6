package app.canopy.shell;

import static org.springframework.security.web.context.HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.WrappedHttpSession;
import com.vaadin.flow.server.WrappedSession;
import jakarta.servlet.http.HttpSession;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;

/** A browser's sign-in. It is read from the session, since a thread-local identity is missing under push. */
public final class SignIn {
    private SignIn() {}

    public static Optional<UUID> of(@Nullable WrappedSession session) {
        if (session != null && session.getAttribute(SPRING_SECURITY_CONTEXT_KEY) instanceof SecurityContext context) {
            Authentication authentication = context.getAuthentication();
            if (authentication != null && authentication.getPrincipal() instanceof UUID account) {
                return Optional.of(account);
            }
        }
        return Optional.empty();
    }

    /** A browser has one user at a time, so signing in ends the tabs of whoever was signed in before. */
    @SuppressWarnings("FutureReturnValueIgnored") // Failures go to the error handler.
    static void closeTabsOfOthers(HttpSession browser, Authentication user) {
        if (of(new WrappedHttpSession(browser))
                .filter(before -> !before.equals(user.getPrincipal()))
                .isEmpty()) {
            return;
        }
        for (VaadinSession session : VaadinSession.getAllSessions(browser)) {
            session.access(() -> session.getUIs().forEach(tab -> {
                empty(tab);
                tab.close();
            }));
        }
    }

    /**
     * Signs the browser out and takes each of its tabs to the login page. The session lives on, without its user, to
     * deliver that; its tabs are emptied so that one which ignores the order can do nothing.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // Failures go to the error handler.
    static void end(VaadinSession session) {
        session.getSession().removeAttribute(SPRING_SECURITY_CONTEXT_KEY);
        for (UI tab : session.getUIs()) {
            tab.access(() -> {
                empty(tab);
                tab.getPage().setLocation("login");
            });
        }
    }

    private static void empty(UI tab) {
        tab.getActiveRouterTargetsChain().forEach(layout -> layout.getElement().removeFromParent());
    }
}
