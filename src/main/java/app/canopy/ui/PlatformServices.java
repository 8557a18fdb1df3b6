package app.canopy.ui;

import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.platform.feed.ChangeFeed;
import app.canopy.platform.feed.Topic;
import app.canopy.platform.jobs.Background;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.shared.Registration;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** The context through which views reach the change feed, background work and the clock. */
@org.springframework.stereotype.Component
public record PlatformServices(ChangeFeed feed, Background background, Clock clock) {
    public static final Context<PlatformServices> CONTEXT = Context.required("platform services");

    public static PlatformServices of(Component from) {
        return CONTEXT.read(from);
    }

    /** Where a provider that needs this context does its blocking work. */
    public static Executor executor(Provider.Inputs in) {
        return in.get(CONTEXT).background.executor();
    }

    /**
     * Subscribes an external provider to the change feed. A writer never does another session's work, so a slow browser
     * delays nobody else.
     */
    public Registration follow(Topic topic, Runnable changed) {
        return follow(topic, details -> {}, changed);
    }

    /** The same; {@code note} gets the change's details first, on the writer's thread. */
    public Registration follow(Topic topic, Consumer<List<String>> note, Runnable changed) {
        VaadinSession own = VaadinSession.getCurrent();
        Runnable unsubscribe = feed.subscribeToDetails(topic, details -> {
            note.accept(details);
            if (own.hasLock()) {
                changed.run();
            } else {
                background.executor().execute(changed);
            }
        });
        return unsubscribe::run;
    }
}
