package app.canopy.account.ui.frame;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.Account;
import app.canopy.account.ui.AccountServices;
import app.canopy.account.ui.Auth;
import app.canopy.account.ui.session.BrowserSession;
import app.canopy.account.ui.settings.ProfileView;
import app.canopy.platform.Refusal;
import app.canopy.shell.NavItem;
import app.canopy.shell.Slot;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.router.RouterLink;
import com.vaadin.flow.server.VaadinSession;
import java.util.UUID;

/** The foot of the drawer: who is signed in, and where they may go. */
public final class AccountNav extends Div {
    public static final Slot<NavItem> LINKS = new Slot<>();

    AccountNav() {
        addClassName("account-nav");
        var nav = Translations.name(new SideNav(), "nav.account");
        LINKS.fill(nav, nav::addItem);
        var name = styled("account-name", new RouterLink(ProfileView.class));
        Auth.USER.select(name, user -> user.map(Account::name).orElse(""), name::setText);
        Translations.TEXTS.watch(name, texts -> name.getElement().setAttribute("title", texts.get("profile.title")));
        add(nav, styled("signed-in", new Div(name, Buttons.quiet("logOut", this::logOut))));
    }

    private void logOut() {
        UUID signIn = Auth.SIGN_IN.read(this).orElseThrow(Refusal::forbidden);
        AccountServices.of(this).signIns().end(Auth.actor(this), signIn);
        BrowserSession.end(VaadinSession.getCurrent(), signIn, false);
    }
}
