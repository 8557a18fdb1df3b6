package app.canopy.context.support;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.context.Async;
import app.canopy.context.Context;
import app.canopy.context.ContextProvider;
import app.canopy.context.Provider;
import app.canopy.context.ProviderStack;
import app.canopy.context.Suspense;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.ErrorHandler;
import com.vaadin.flow.server.VaadinSession;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A test in one browser tab of a fresh session. It fails if the error handler gets an error that it does not take. */
public abstract class MockTab {

    public static final Context<String> THEME = Context.of("theme", "plain");
    public static final Context<String> LANGUAGE = Context.of("language", "en");
    public static final Context<String> USER = Context.required("user");

    private final Errors errors = new Errors();

    @BeforeEach
    public void openTab() {
        MockVaadin.setup();
        VaadinSession.getCurrent().setErrorHandler(errors);
    }

    @AfterEach
    public void closeTab() {
        MockVaadin.tearDown();
        assertThat(takeErrors()).as("errors that the test did not expect").isEmpty();
    }

    public static <C extends Component> C mount(C component) {
        UI.getCurrent().add(component);
        return component;
    }

    public static ContextProvider<String> theme(String value, Component... children) {
        return new ContextProvider<>(THEME, value, children);
    }

    public static ProviderStack stack(Provider provider, Component... children) {
        return new ProviderStack(List.of(provider), children);
    }

    public static void endRequest() {
        MockVaadin.clientRoundtrip(true);
    }

    public static String textOf(Component component) {
        endRequest();
        return component.getElement().getTextRecursively();
    }

    /** Shows "loading", the value, or a button that retries and is named by the error. */
    public static Suspense suspense(Context<Async<String>> context) {
        return new Suspense(
                context,
                Span::new,
                () -> new Span("loading"),
                failed -> new Button(
                        failed.error().getMessage(), click -> failed.retry().run()));
    }

    /** Lets the session take in what other threads have done, until the condition holds. */
    public static void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        for (endRequest(); !condition.getAsBoolean(); endRequest()) {
            if (System.nanoTime() - deadline > 0) {
                throw new AssertionError("It never happened");
            }
            LockSupport.parkNanos(1_000_000);
        }
    }

    public static void onAnotherThread(Runnable work) {
        CompletableFuture.runAsync(work, task -> new Thread(task).start())
                .orTimeout(30, TimeUnit.SECONDS)
                .join();
    }

    public List<Throwable> takeErrors() {
        var taken = List.copyOf(errors.caught);
        errors.caught.clear();
        return taken;
    }

    /** Serializes the tab with its session, carries on in the copy, and returns the copies of {@code parts}. */
    public <P extends Serializable> P restore(P parts) {
        VaadinSession before = VaadinSession.getCurrent();
        var tab = copy(new Tab<>(UI.getCurrent(), parts));
        VaadinSession after = tab.ui.getSession();
        after.refreshTransients(before.getSession(), before.getService());
        after.setErrorHandler(errors);
        VaadinSession.setCurrent(after);
        UI.setCurrent(tab.ui);
        restoredTab = tab.ui;
        return tab.parts;
    }

    /** Vaadin refers to the current UI weakly. */
    public UI restoredTab;

    @SuppressWarnings({"unchecked", "BanSerializableRead"})
    public static <T extends Serializable> T copy(T original) {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(original);
            out.flush();
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError("Not restorable", e);
        }
    }

    private record Tab<P>(UI ui, P parts) implements Serializable {}

    private static final class Errors implements ErrorHandler {
        private final transient List<Throwable> caught = new CopyOnWriteArrayList<>();

        @Override
        public void error(ErrorEvent event) {
            caught.add(event.getThrowable());
        }
    }
}
