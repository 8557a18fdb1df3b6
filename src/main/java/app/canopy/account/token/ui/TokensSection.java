package app.canopy.account.token.ui;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.AccountTopics;
import app.canopy.account.token.PersonalToken;
import app.canopy.account.ui.Auth;
import app.canopy.account.ui.LocalClock;
import app.canopy.account.ui.SettingsSection;
import app.canopy.context.Context;
import app.canopy.context.ContextConsumer;
import app.canopy.context.Provider;
import app.canopy.platform.Message;
import app.canopy.ui.PlatformServices;
import app.canopy.ui.text.Translations;
import app.canopy.ui.toast.Toast;
import app.canopy.ui.toast.Toasts;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.Css;
import app.canopy.ui.widget.Dialogs;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;

/** The user's personal tokens. */
final class TokensSection extends SettingsSection {
    private static final Context<List<PersonalToken>> TOKENS =
            Context.<List<PersonalToken>>required("personal tokens").secret();

    TokensSection() {
        super("tokens.title");
        var list = new Div();
        Provider.install(
                list,
                List.of(Provider.external(
                        TOKENS,
                        in -> in.get(TokenPlugin.SERVICE).own(Auth.actor(in)),
                        (in, changed) -> in.get(PlatformServices.CONTEXT)
                                .follow(AccountTopics.tokensOf(Auth.actor(in)), changed),
                        TokenPlugin.SERVICE,
                        PlatformServices.CONTEXT,
                        Auth.ID)));
        list.add(new ContextConsumer(
                TOKENS,
                all -> all.isEmpty()
                        ? text(new Span(), "tokens.none")
                        : styled(
                                "users",
                                new UnorderedList(all.stream().map(this::row).toArray(ListItem[]::new)))));
        add(
                text(styled("secondary", new Span()), "tokens.hint"),
                list,
                styled("form-submit", Buttons.plain("tokens.new", () -> TokenDialogs.askForNew(this))));
    }

    private ListItem row(PersonalToken token) {
        ZoneId zone = LocalClock.ZONE.read(this);
        boolean expired = !PlatformServices.of(this).clock().instant().isBefore(token.expiresAt());
        var about = styled(
                "user-about",
                new Div(
                        styled("user-name", new Span(token.name())),
                        text(
                                styled("secondary", new Span()),
                                "tokens.facts",
                                Message.of("tokens.access." + Css.nameOf(token.access())),
                                Message.of(
                                        expired ? "tokens.expired" : "tokens.expires",
                                        LocalDate.ofInstant(token.expiresAt(), zone)),
                                token.usedAt()
                                        .map(at -> Message.of("tokens.used", LocalDateTime.ofInstant(at, zone)))
                                        .orElse(Message.of("tokens.unused")))));
        Button revoke = Buttons.quiet(
                "tokens.revoke.confirm",
                () -> Dialogs.confirm(this, "tokens.revoke", () -> {
                    TokenPlugin.SERVICE.read(this).revoke(Auth.actor(this), token.id());
                    Toasts.raise(this, Toast.success("tokens.revoked"));
                }));
        return new ListItem(about, Translations.name(revoke, "tokens.revoke.named", token.name()));
    }
}
