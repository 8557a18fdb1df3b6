package app.canopy.shell;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.Account;
import app.canopy.account.Permission;
import app.canopy.account.ui.Auth;
import app.canopy.account.ui.ProfileView;
import app.canopy.platform.Message;
import app.canopy.platform.Refusal;
import app.canopy.security.BrowserSession;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.router.RouterLink;
import com.vaadin.flow.server.VaadinSession;
import java.util.UUID;

/** The foot of the drawer: who is signed in, and where they may go. */
final class AccountNav extends Div {
    AccountNav() {
        addClassName("account-nav");
        var nav = Translations.name(new SideNav(), "nav.account");
        var overview = new NavItem("people", Message.of("admin.area"), "admin");
        overview.setMatchNested(true);
        var users = new NavItem("people", Message.of("users.title"), "admin/users");
        nav.addItem(
                new NavItem("bell", Message.of("announcements.title"), "announcements"),
                new NavItem("transfer", Message.of("nav.transfer"), "import"),
                new NavItem("settings", Message.of("settings.title"), "settings"));
        Auth.USER.select(this, user -> user.map(Account::role), role -> {
            nav.remove(overview, users);
            if (Auth.hasPermission(this, Permission.READ_OVERVIEW)) {
                nav.addItem(overview);
            } else if (Auth.hasPermission(this, Permission.READ_USERS)) {
                nav.addItem(users);
            }
        });
        var name = styled("account-name", new RouterLink(ProfileView.class));
        Auth.USER.select(name, user -> user.map(Account::name).orElse(""), name::setText);
        Translations.TEXTS.watch(name, texts -> name.getElement().setAttribute("title", texts.get("profile.title")));
        add(nav, styled("signed-in", new Div(name, Buttons.quiet("logOut", this::logOut))));
    }

    private void logOut() {
        UUID signIn = Auth.SIGN_IN.read(this).orElseThrow(Refusal::forbidden);
        Services.of(this).signIns().end(Auth.actor(this), signIn);
        BrowserSession.end(VaadinSession.getCurrent(), signIn, false);
    }
}
