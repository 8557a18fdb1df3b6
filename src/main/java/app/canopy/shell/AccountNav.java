package app.canopy.shell;

import static app.canopy.platform.ui.Css.styled;

import app.canopy.account.Account;
import app.canopy.account.ui.Auth;
import app.canopy.language.ui.Translations;
import app.canopy.platform.Message;
import app.canopy.platform.ui.Buttons;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.server.VaadinSession;

/** The foot of the drawer: who is signed in, and where they may go. */
final class AccountNav extends Div {
    AccountNav() {
        addClassName("account-nav");
        var nav = Translations.name(new SideNav(), "nav.account");
        nav.addItem(new NavItem("settings", Message.of("settings.title"), "settings"));
        var users = new NavItem("people", Message.of("users.title"), "admin/users");
        Auth.USER.select(this, Auth::isAdmin, admin -> {
            nav.remove(users);
            if (admin) {
                nav.addItem(users);
            }
        });
        var name = styled("account-name", new Span());
        Auth.USER.select(name, user -> user.map(Account::username).orElse(""), name::setText);
        Button logOut = Buttons.quiet("logOut", () -> SignIn.end(VaadinSession.getCurrent()));
        add(nav, styled("signed-in", new Div(name, logOut)));
    }
}
