package app.canopy.list.ui;

import app.canopy.account.ui.Actions;
import app.canopy.list.undo.Reverted;
import app.canopy.list.undo.Undo;
import app.canopy.platform.Message;
import app.canopy.ui.Failures;
import app.canopy.ui.toast.Toast;
import app.canopy.ui.toast.Toasts;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/** Offers Undo after an action, and steps through the user's recent actions. It may outlive the component that made it. */
public record UndoActions(Undo undo, Actions act, SerializableConsumer<String> withdrawToasts) {

    /** Each report replaces the one before, so that stepping back does not queue up toasts. */
    private static final String REPORT = "undo report";

    public static UndoActions from(Component where) {
        return new UndoActions(ListServices.of(where).undo(), Actions.from(where), Toasts.withdrawerFor(where));
    }

    /** Says what an action did, with a button that undoes it. */
    public void offer(Toast done, UUID action) {
        act.toasts().accept(done.about(action.toString()).withAction("undo", () -> revert(action)));
    }

    public void stepBack() {
        run(() -> undo.stepBack(act.actor()), "undo", true);
    }

    public void stepForward() {
        run(() -> undo.stepForward(act.actor()), "redo", true);
    }

    /** The toast has named the action, so only what was left needs saying. */
    private void revert(UUID action) {
        run(() -> undo.revert(act.actor(), action), "undo", false);
    }

    private void run(Supplier<Optional<Reverted>> step, String verb, boolean alwaysReport) {
        Optional<Toast> report;
        try {
            Optional<Reverted> reverted = step.get();
            reverted.ifPresent(done -> withdrawToasts.accept(done.of().toString()));
            report = reverted.isEmpty()
                    ? Optional.of(Toast.info(verb + ".nothing"))
                    : reverted.filter(done -> alwaysReport || done.left() > 0).map(done -> report(done, verb));
        } catch (RuntimeException e) {
            act.toasts().accept(Toast.error(verb + ".failed", Failures.explain(e)));
            return;
        }
        withdrawToasts.accept(REPORT);
        report.ifPresent(toast -> act.toasts().accept(toast.about(REPORT)));
    }

    private Toast report(Reverted reverted, String verb) {
        Message what = Message.of("action." + Css.nameOf(reverted.action().kind()), reverted.subject());
        if (reverted.left() > 0) {
            return Toast.warning(
                    verb + (reverted.changedAnything() ? ".partly" : ".left"), what, whatWasLeft(reverted));
        }
        Toast done = Toast.success(verb + ".done", what);
        if (!reverted.changedAnything()) {
            return done;
        }
        String opposite = verb.equals("undo") ? "redo" : "undo";
        return done.withAction(
                opposite,
                () -> run(() -> undo.revert(act.actor(), reverted.action().id()), opposite, true));
    }

    private static Message whatWasLeft(Reverted reverted) {
        int unnamed = reverted.left() - reverted.leftNames().size();
        Optional<Message> names =
                reverted.leftNames().stream().reduce((some, next) -> Message.of("undo.names", some, next));
        return names.map(named -> unnamed == 0 ? named : Message.of("undo.andMore", named, unnamed))
                .orElse(Message.of("tasks.count", unnamed));
    }
}
