package app.canopy.platform.jobs;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;

/** Runs work that must not hold up a request. It is not an {@link Executor} bean, which Spring and Vaadin would adopt. */
public record Background(Executor executor) implements AutoCloseable {

    /** Waits for saves that are under way. */
    @Override
    public void close() {
        if (executor instanceof ExecutorService service) {
            service.close();
        }
    }
}
