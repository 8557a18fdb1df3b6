package app.canopy.ui.toast;

import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.KeyedChildren;
import com.vaadin.flow.component.html.Section;

/** Shows the toasts. It is on the page before the first one, as a live region must be to be announced. */
public final class ToastRegion extends Section {
    public ToastRegion() {
        addClassName("toasts");
        Translations.name(this, "toasts");
        getElement().setAttribute("aria-live", "polite").setAttribute("popover", "manual");
        var cards = new KeyedChildren<Long, ToastCard>(this, ToastCard::new);
        Toasts.STORE
                .state()
                .select(
                        this,
                        queue ->
                                queue.shown().stream().map(ToastQueue.Entry::id).toList(),
                        ids -> {
                            cards.show(ids);
                            getElement().executeJs("Canopy.keepOnTop(this)");
                        });
    }
}
