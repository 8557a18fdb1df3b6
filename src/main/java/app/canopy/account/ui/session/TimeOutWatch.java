package app.canopy.account.ui.session;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.signin.SignIn;
import app.canopy.account.signin.SignInService;
import app.canopy.account.ui.AccountServices;
import app.canopy.account.ui.Auth;
import app.canopy.account.ui.LocalClock;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.platform.Message;
import app.canopy.ui.PlatformServices;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.Dialogs;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.server.VaadinSession;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Follows a tab's sign-in: reports the user's activity, warns before a time-out, and leaves when the sign-in ends. */
public final class TimeOutWatch implements Serializable {
    private static final Context<Integer> WAKINGS = Context.of("wakings", 0);
    private static final Context<Optional<Deadline>> DEADLINE = Context.required("sign-in deadline");

    private record Deadline(Instant at, boolean byIdling, boolean near) {}

    private final Component root;

    private @Nullable Dialog warning;

    private TimeOutWatch(Component root) {
        this.root = root;
    }

    /** It looks again each minute on its own; the browser's timer only makes it punctual. */
    public static void install(Component root) {
        var watch = new TimeOutWatch(root);
        Provider.install(
                root,
                List.of(
                        Provider.of(WAKINGS, 0),
                        Provider.external(
                                DEADLINE,
                                in -> in.get(Auth.SIGN_IN).flatMap(signIn -> deadline(in, signIn)),
                                (in, changed) -> in.get(PlatformServices.CONTEXT)
                                        .follow(SignIn.topicOf(Auth.actor(in)), changed),
                                AccountServices.CONTEXT,
                                PlatformServices.CONTEXT,
                                Auth.ID,
                                Auth.SIGN_IN,
                                LocalClock.NOW,
                                WAKINGS)));
        DEADLINE.watch(
                root,
                deadline -> deadline.ifPresentOrElse(
                        watch::show,
                        () -> BrowserSession.end(
                                VaadinSession.getCurrent(),
                                Auth.SIGN_IN.read(root).orElseThrow(),
                                true)));
        root.getElement().addEventListener("user-active", event -> watch.stay()).allowInert();
        root.getElement().addEventListener("wake", event -> watch.lookAgain()).allowInert();
        root.addAttachListener(attach -> root.getElement().executeJs("Canopy.reportActivity(this, $0)", (int)
                AccountServices.of(root).signIns().activityStep().toMillis()));
    }

    private static Optional<Deadline> deadline(Provider.Inputs in, UUID signIn) {
        SignInService signIns = in.get(AccountServices.CONTEXT).signIns();
        Instant now = in.get(PlatformServices.CONTEXT).clock().instant();
        return signIns.current(signIn)
                .map(current -> new Deadline(
                        current.endsAt(),
                        current.endsByIdling(),
                        !now.isBefore(current.endsAt().minus(signIns.warningTime()))));
    }

    private void stay() {
        Auth.SIGN_IN.read(root).ifPresent(AccountServices.of(root).signIns()::touch);
        lookAgain();
    }

    private void lookAgain() {
        WAKINGS.provide(root, WAKINGS.read(root) + 1);
    }

    private void show(Deadline deadline) {

        Instant next = deadline.near
                ? deadline.at
                : deadline.at.minus(AccountServices.of(root).signIns().warningTime());
        long wait = Math.min(
                Duration.between(PlatformServices.of(root).clock().instant(), next)
                        .toMillis(),
                Duration.ofDays(1).toMillis());
        root.getElement().executeJs("Canopy.wakeIn(this, $0)", (int) wait + 200);
        if (warning != null) {
            warning.close();
        }
        warning = deadline.near
                ? Dialogs.open(root, Message.of("timeOut.title"), dialog -> content(dialog, deadline))
                : null;
    }

    private Component content(Dialog dialog, Deadline deadline) {
        dialog.setRole("alertdialog");
        LocalTime time = LocalTime.ofInstant(deadline.at, LocalClock.ZONE.read(root));
        Button button = styled(
                "form-submit",
                deadline.byIdling ? Buttons.primary("timeOut.stay", this::stay) : Buttons.primary("ok", dialog::close));
        return styled(
                "form",
                new Div(text(new Paragraph(), deadline.byIdling ? "timeOut.idle" : "timeOut.absolute", time), button));
    }
}
