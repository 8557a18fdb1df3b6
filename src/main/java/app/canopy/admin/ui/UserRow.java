package app.canopy.admin.ui;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;
import static java.util.Objects.requireNonNull;

import app.canopy.account.Account;
import app.canopy.account.Permission;
import app.canopy.account.Role;
import app.canopy.account.management.UserAdministration;
import app.canopy.account.ui.AccountServices;
import app.canopy.account.ui.Actions;
import app.canopy.account.ui.Auth;
import app.canopy.account.ui.Guard;
import app.canopy.account.ui.LocalClock;
import app.canopy.platform.Message;
import app.canopy.ui.text.Translated;
import app.canopy.ui.toast.Toast;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.Choices;
import app.canopy.ui.widget.Css;
import app.canopy.ui.widget.Dialogs;
import app.canopy.ui.widget.Form;
import app.canopy.ui.widget.Menu;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.time.LocalDate;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One user, and what an admin can do about them. */
final class UserRow extends ListItem {
    private final UUID id;
    private final Span name = styled("user-name", new Span());
    private final Span facts = styled("secondary", new Span());
    private final Select<Role> role = styled("user-role", Choices.select("role.", Role.values()));
    private final Button access = new Button("", click -> switchAccess());
    private final NativeButton more = Buttons.unnamed("more", () -> {});

    private final Translated factsText = Translated.in(facts);
    private final Translated accessText = Translated.in(access);
    private final Translated roleName = new Translated(this, role::setAriaLabel);
    private final Translated moreName = new Translated(this, text -> Buttons.name(more, text));
    private @Nullable Account shown;

    UserRow(UUID id) {
        this.id = id;
        access.addThemeVariants(ButtonVariant.TERTIARY);
        role.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                // It shows the new role only once that is stored.
                role.setValue(change.getOldValue());
                change(
                        Toast.success(
                                "users.roleChanged", username(), Message.of("role." + Css.nameOf(change.getValue()))),
                        (users, actor) -> users.setRole(actor, id, change.getValue()));
            }
        });

        new Menu(more, this::fill);
        add(
                styled("user-about", new Div(name, facts)),
                new Guard(Permission.MANAGE_USERS, styled("user-actions", new Div(role, access, more))));
        UsersView.USERS.select(
                this,
                users -> users.items().stream()
                        .filter(user -> user.id().equals(id))
                        .findFirst(),
                user -> user.ifPresent(this::show));
    }

    private void fill(Menu menu) {
        menu.item(
                "users.link",
                () -> Invitations.show(this, AccountServices.of(this).users().issueLink(Auth.actor(this), id)));
        menu.item(
                "users.signOut",
                () -> apply(
                        Toast.success("users.signedOut", username()),
                        (users, actor) -> users.signOutEverywhere(actor, id)));
        menu.item("users.delete", this::askToDelete);
    }

    private String username() {
        return requireNonNull(shown).username();
    }

    private void show(Account account) {
        shown = account;
        name.setText(account.displayName().map(given -> given + " · ").orElse("") + account.username());
        factsText.show(
                "users.facts",
                Message.of("role." + Css.nameOf(account.role())),
                Message.of("status." + Css.nameOf(account.status())),
                LocalDate.ofInstant(account.createdAt(), LocalClock.ZONE.read(this)));
        role.setValue(account.role());
        roleName.show("share.roleOf", account.username());
        moreName.show("users.more", account.username());
        accessText.show(account.status() == Account.Status.DISABLED ? "users.enable" : "users.disable");
    }

    private void switchAccess() {
        boolean disable = requireNonNull(shown).status() != Account.Status.DISABLED;
        change(
                Toast.success(disable ? "users.disabled" : "users.enabled", username()),
                (users, actor) -> users.setDisabled(actor, id, disable));
    }

    private void askToDelete() {
        Dialogs.open(this, Message.of("users.delete.title", username()), dialog -> {
            var form = new Form(() -> {
                apply(Toast.success("users.deleted", username()), (users, actor) -> users.delete(actor, id));
                dialog.close();
            });
            form.add(
                    text(new Paragraph(), "users.delete.text"),
                    Buttons.destructive(form.submitButton("users.delete.confirm")));
            return form;
        });
    }

    /** Admins cannot take back what they do to themselves, so that asks first. */
    private void change(Toast done, BiConsumer<UserAdministration, UUID> change) {
        if (id.equals(Auth.actor(this))) {
            Dialogs.confirm(this, "users.self", () -> apply(done, change));
        } else {
            apply(done, change);
        }
    }

    private void apply(Toast done, BiConsumer<UserAdministration, UUID> change) {
        Actions act = Actions.from(this);
        if (act.attempt(() -> change.accept(AccountServices.of(this).users(), act.actor()))) {
            act.toasts().accept(done);
        }
    }
}
