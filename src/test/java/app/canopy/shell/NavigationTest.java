package app.canopy.shell;

import static com.github.mvysny.kaributesting.v10.LocatorJ._assertNone;
import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.account.Role;
import app.canopy.account.ui.session.BrowserSession;
import app.canopy.platform.feed.ChangeFeed;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinSession;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class NavigationTest extends ViewTest {
    @Test
    void aGuestIsSentToTheLoginPage() {
        go("settings");

        assertThat(heading()).isEqualTo("Sign in");
    }

    @Test
    void aUserLandsInTheirInbox() {
        signIn(backend.user("bob"));

        assertThat(heading()).isEqualTo("Inbox");
        assertThat(texts("account-name")).containsExactly("bob");
        assertThat(UI.getCurrent().getInternals().getTitle()).isEqualTo("Inbox · Canopy");
    }

    @Test
    void anUnknownAddressGivesTheNotFoundPage() {
        signIn(ada);
        go("nowhere");

        assertThat(heading()).isEqualTo("Page not found");
    }

    @Test
    void aUserSeesNoAdminEntryAndIsDeniedTheAdminPage() {
        signIn(backend.user("bob"));
        go("admin/users");

        assertThat(heading()).isEqualTo("Access denied");
        assertThat(entries()).contains("Settings").doesNotContain("Admin", "Users");
    }

    @Test
    void aChangeOfRoleReachesAnOpenTabAtOnce() {
        UUID bob = backend.user("bob", Role.ADMIN);
        signIn(bob);
        go("admin/users");

        services.users().setRole(ada, bob, Role.USER);
        assertThat(heading()).isEqualTo("Access denied");
        assertThat(entries()).doesNotContain("Admin", "Users");

        services.users().setRole(ada, bob, Role.ADMIN);
        assertThat(heading()).isEqualTo("Users");
        assertThat(entries()).contains("Admin");
    }

    @Test
    void disablingAUserEmptiesTheirTabAndSignsThemOut() {
        UUID bob = backend.user("bob");
        signIn(bob);

        services.users().setDisabled(ada, bob, true);
        settle();

        _assertNone(MainLayout.class);
        assertThat(BrowserSession.userOf(VaadinSession.getCurrent().getSession()))
                .isEmpty();
    }

    @Test
    void aTabThatEndsLeavesNoListenerBehind() {
        int before = backend.get(ChangeFeed.class).listenerCount();
        signIn(ada);
        assertThat(backend.get(ChangeFeed.class).listenerCount()).isGreaterThan(before);

        click("Log out");

        assertThat(backend.get(ChangeFeed.class).listenerCount()).isEqualTo(before);
    }

    private static List<String> entries() {
        return _find(NavItem.class).stream().map(NavItem::getLabel).toList();
    }
}
