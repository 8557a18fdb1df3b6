package app.canopy.account.ui.settings;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.signin.SignIn;
import app.canopy.account.ui.AccountServices;
import app.canopy.account.ui.Auth;
import app.canopy.account.ui.LocalClock;
import app.canopy.context.Context;
import app.canopy.context.ContextConsumer;
import app.canopy.context.Provider;
import app.canopy.platform.Message;
import app.canopy.ui.PlatformServices;
import app.canopy.ui.toast.Toast;
import app.canopy.ui.toast.Toasts;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/** Where the user is signed in. */
final class SignInList extends Div {
    private static final Context<List<SignIn>> SIGN_INS =
            Context.<List<SignIn>>required("sign-ins").secret();

    SignInList() {
        Provider.install(
                this,
                List.of(Provider.external(
                        SIGN_INS,
                        in -> in.get(AccountServices.CONTEXT).signIns().own(Auth.actor(in)),
                        (in, changed) ->
                                in.get(PlatformServices.CONTEXT).follow(SignIn.topicOf(Auth.actor(in)), changed),
                        AccountServices.CONTEXT,
                        PlatformServices.CONTEXT,
                        Auth.ID)));
        add(new ContextConsumer(
                SIGN_INS,
                all -> styled(
                        "users", new UnorderedList(all.stream().map(this::row).toArray(ListItem[]::new)))));
    }

    private ListItem row(SignIn signIn) {
        ZoneId zone = LocalClock.ZONE.read(this);
        Message device = signIn.caller().device().isEmpty()
                ? Message.of("signIns.unknownDevice")
                : Message.of("asTyped", signIn.caller().device());
        var about = styled(
                "user-about",
                new Div(
                        text(styled("user-name", new Span()), "signIns." + Css.nameOf(signIn.kind()), device),
                        text(
                                styled("secondary", new Span()),
                                "signIns.facts",
                                signIn.caller().address(),
                                LocalDateTime.ofInstant(signIn.createdAt(), zone),
                                LocalDateTime.ofInstant(signIn.activeAt(), zone))));
        Component end = Auth.SIGN_IN.read(this).equals(Optional.of(signIn.id()))
                ? text(styled("badge", new Span()), "signIns.here")
                : Buttons.quiet("signIns.end", () -> {
                    AccountServices.of(this).signIns().end(Auth.actor(this), signIn.id());
                    Toasts.raise(this, Toast.success("signIns.ended"));
                });
        return new ListItem(about, end);
    }
}
