package app.canopy.ui.toast;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.ui.text.Translated;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;

/** One toast. Its time runs in the browser, as an animation that {@code toasts.css} pauses on hover and focus. */
final class ToastCard extends Div {
    private final long id;

    ToastCard(long id) {
        this.id = id;
        addClassName("toast");
        Toasts.STORE.state().select(this, queue -> queue.withId(id), entry -> entry.ifPresent(this::show));
    }

    private void show(ToastQueue.Entry entry) {
        Toast toast = entry.toast();
        String kind = Css.nameOf(toast.kind());
        addClassName("toast-" + kind);
        var text = styled("toast-text", new Span());
        Translated.in(text).show(toast.message());
        removeAll();
        add(Css.icon(kind), text);
        if (entry.merged().size() > 1) {
            add(Translations.text(
                    styled("badge", new Span()), "toast.times", entry.merged().size()));
        }
        toast.action().ifPresent(action -> add(Buttons.quiet(action.labelKey(), () -> Toasts.act(this, entry))));
        add(Buttons.icon("close", "toast.dismiss", this::dismiss));
        if (toast.kind() == Toast.Kind.ERROR) {
            getElement().setAttribute("role", "alert");
        } else {
            var timer = styled(toast.action().isPresent() ? "toast-timer long" : "toast-timer", new Div());
            timer.getElement().addEventListener("animationend", ended -> dismiss());
            add(timer);
        }
    }

    private void dismiss() {
        Toasts.STORE.dispatch(this, new ToastQueue.Dismissed(id));
    }
}
