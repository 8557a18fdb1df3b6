package app.canopy.security;

import app.canopy.account.Account;
import app.canopy.account.ui.Auth;
import app.canopy.context.Context;
import app.canopy.flag.ui.FeatureFlags;
import app.canopy.flag.ui.NeedsFlag;
import app.canopy.shell.MainLayout;
import app.canopy.shell.Plugin;
import app.canopy.shell.error.AccessDeniedView;
import app.canopy.shell.error.NotFoundView;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import jakarta.annotation.security.RolesAllowed;
import java.util.concurrent.atomic.AtomicBoolean;

/** Checks access to the open page again when the user's role or flags change. */
@org.springframework.stereotype.Component
class AccessPlugin implements Plugin {
    @Override
    public void setUpFrame(MainLayout frame) {
        checkAccessWhen(
                frame,
                Auth.USER,
                user -> user.map(Account::role),
                view -> view instanceof AccessDeniedView || view.getClass().isAnnotationPresent(RolesAllowed.class));
        checkAccessWhen(
                frame,
                FeatureFlags.CONTEXT,
                flags -> flags,
                view -> view instanceof NotFoundView || view.getClass().isAnnotationPresent(NeedsFlag.class));
    }

    /** Vaadin checks access only when navigating, so a change of role or flags navigates to the same place again. */
    private static <T> void checkAccessWhen(
            MainLayout frame,
            Context<T> context,
            SerializableFunction<T, Object> part,
            SerializablePredicate<Component> affected) {
        var first = new AtomicBoolean(true);
        context.select(frame, part, changed -> {
            Component view = frame.getContent();
            if (!first.getAndSet(false)
                    && view != null
                    && affected.test(view)
                    && Auth.USER.read(frame).isPresent()) {
                frame.getUI().orElseThrow().refreshCurrentRoute(false);
            }
        });
    }
}
