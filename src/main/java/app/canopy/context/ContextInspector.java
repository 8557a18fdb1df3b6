package app.canopy.context;

import app.canopy.context.internal.inspector.InspectorPanel;
import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A panel that shows the contexts of the browser tab it is in: the tree of providers with their values and consumer
 * counts, who ran on the last change, and the last 50 actions, through which each {@link Store} can be stepped back and
 * forth.
 *
 * <pre>{@code
 * if (user.isAdmin()) {
 *     sidePanel.add(new ContextInspector());
 * }
 * }</pre>
 *
 * <p><b>Lifetime.</b> It records from attach to detach. While detached it holds nothing and the engine does no work for
 * it, so close it by removing it, not by hiding it.
 *
 * <p><b>Stepping</b> changes what a store's consumers see, never the store: no reducer or middleware runs, and
 * {@link Dispatcher#state} stays the present state. The next action, or detaching the inspector, returns to the present.
 *
 * <p><b>Secrets.</b> The values of {@linkplain Context#secret secret} contexts are masked, as is every context, record
 * field or map entry that is named like a credential. Objects other than records, collections and plain values appear as
 * their type's name. All else is shown, and the inspector checks no rights: deciding who sees it is up to the caller.
 *
 * <p>It follows the UI's locale in English, French or Spanish, and brings its own styles.
 */
@Tag("context-inspector")
public class ContextInspector extends Component implements HasSize, LocaleChangeObserver {

    private static final String STYLES = readStyles();

    private @Nullable InspectorPanel panel;

    /** Creates an inspector, which stays idle until it is attached. */
    public ContextInspector() {}

    @Override
    protected void onAttach(AttachEvent event) {
        // A preserved refresh attaches again with no detach.
        close();
        panel = new InspectorPanel(event.getUI());
        getElement().appendChild(new Element("style").setText(STYLES), panel.getElement());
        panel.open();
    }

    @Override
    protected void onDetach(DetachEvent event) {
        close();
    }

    @Override
    public void localeChange(LocaleChangeEvent event) {
        if (panel != null) {
            panel.refreshSoon();
        }
    }

    private void close() {
        InspectorPanel closed = panel;
        panel = null;
        if (closed != null) {
            getElement().removeAllChildren();
            closed.close();
        }
    }

    private static String readStyles() {
        try (InputStream in = ContextInspector.class.getResourceAsStream("inspector.css")) {
            return new String(Objects.requireNonNull(in, "inspector.css").readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
