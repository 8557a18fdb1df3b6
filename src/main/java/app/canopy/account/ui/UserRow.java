package app.canopy.account.ui;

import static app.canopy.platform.ui.Css.styled;
import static java.util.Objects.requireNonNull;

import app.canopy.account.Account;
import app.canopy.account.Role;
import app.canopy.account.UserAdministration;
import app.canopy.language.ui.Translated;
import app.canopy.platform.Message;
import app.canopy.platform.ui.Buttons;
import app.canopy.platform.ui.Css;
import app.canopy.platform.ui.Dialogs;
import app.canopy.shell.Services;
import app.canopy.toast.ui.Toast;
import app.canopy.toast.ui.Toasts;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.function.SerializableRunnable;
import java.time.LocalDate;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One user, and what an admin can do about them. */
final class UserRow extends ListItem {
    private final Span name = styled("user-name", new Span());
    private final Span facts = styled("secondary", new Span());
    private final Button link = Buttons.quiet("users.newLink", this::inviteAgain);
    private final Button role = button(this::switchRole);
    private final Button access = button(this::switchAccess);
    private final Translated factsText = Translated.in(facts);
    private final Translated roleText = Translated.in(role);
    private final Translated accessText = Translated.in(access);
    private @Nullable Account shown;

    UserRow(UUID id) {
        add(styled("user-about", new Div(name, facts)), styled("user-actions", new Div(link, role, access)));
        UsersView.BY_ID.watch(this, id, account -> account.ifPresent(this::show));
    }

    private static Button button(SerializableRunnable action) {
        var button = new Button("", click -> action.run());
        button.addThemeVariants(ButtonVariant.TERTIARY);
        return button;
    }

    private void show(Account account) {
        shown = account;
        name.setText(account.username());
        factsText.show(
                "users.facts",
                Message.of("role." + Css.nameOf(account.role())),
                Message.of("status." + Css.nameOf(account.status())),
                LocalDate.ofInstant(account.createdAt(), LocalClock.ZONE.read(this)));
        link.setVisible(account.status() == Account.Status.INVITED);
        roleText.show(account.role() == Role.ADMIN ? "users.demote" : "users.promote");
        accessText.show(account.status() == Account.Status.DISABLED ? "users.enable" : "users.disable");
    }

    private void inviteAgain() {
        Invitations.show(
                this,
                Services.of(this)
                        .users()
                        .inviteAgain(Auth.actor(this), requireNonNull(shown).id()));
    }

    private void switchRole() {
        Account account = requireNonNull(shown);
        Role other = account.role() == Role.ADMIN ? Role.USER : Role.ADMIN;
        change(
                account,
                other == Role.ADMIN ? "users.promoted" : "users.demoted",
                (users, actor) -> users.setRole(actor, account.id(), other));
    }

    private void switchAccess() {
        Account account = requireNonNull(shown);
        boolean disable = account.status() != Account.Status.DISABLED;
        change(
                account,
                disable ? "users.disabled" : "users.enabled",
                (users, actor) -> users.setDisabled(actor, account.id(), disable));
    }

    /** Admins cannot take back what they do to themselves, so that asks first. */
    private void change(Account account, String doneKey, BiConsumer<UserAdministration, UUID> change) {
        SerializableRunnable apply = () -> {
            change.accept(Services.of(this).users(), Auth.actor(this));
            Toasts.raise(this, Toast.success(doneKey, account.username()));
        };
        if (account.id().equals(Auth.actor(this))) {
            Dialogs.confirm(this, "users.self", apply);
        } else {
            apply.run();
        }
    }
}
