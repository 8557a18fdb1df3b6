package app.canopy.admin.ui;

import static app.canopy.ui.text.Translations.label;

import app.canopy.account.Role;
import app.canopy.account.password.Invitation;
import app.canopy.account.ui.AccountServices;
import app.canopy.account.ui.Auth;
import app.canopy.account.ui.guest.ChoosePasswordView;
import app.canopy.platform.Message;
import app.canopy.ui.SecretDialog;
import app.canopy.ui.widget.Choices;
import app.canopy.ui.widget.Dialogs;
import app.canopy.ui.widget.Form;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.server.VaadinServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** The two dialogs of adding a user: their name, then the link to hand them. */
final class Invitations {
    private Invitations() {}

    static void askForName(Component opener) {
        Dialogs.open(opener, Message.of("users.add"), dialog -> {
            var username = label(new TextField(), "username");
            username.setAutocomplete(Autocomplete.OFF);
            username.focus();
            Select<Role> role = label(Choices.select("role.", Role.values()), "share.role");
            role.setValue(Role.USER);
            var form = new Form(() -> {
                Invitation invitation = AccountServices.of(dialog)
                        .users()
                        .invite(Auth.actor(dialog), username.getValue(), role.getValue());
                dialog.close();
                show(opener, invitation);
            });
            form.addField("username.", username);
            form.add(role, form.submitButton("users.create"));
            return form;
        });
    }

    static void show(Component opener, Invitation invitation) {
        String name = invitation.account().username();
        SecretDialog.open(
                opener,
                "invitation",
                Message.of("invitation.title", name),
                Message.of("invitation.hint", name, invitation.validFor().toDays()),
                rootAddress() + ChoosePasswordView.PATH + "?token=" + invitation.token());
    }

    /** The address in the admin's own browser, which is the right one behind a proxy too. */
    private static String rootAddress() {
        HttpServletRequest request = VaadinServletRequest.getCurrent();
        String origin = request.getHeader("Origin");
        return origin != null && origin.startsWith("http")
                ? origin + request.getContextPath() + "/"
                : ServletUriComponentsBuilder.fromContextPath(request).toUriString() + "/";
    }
}
