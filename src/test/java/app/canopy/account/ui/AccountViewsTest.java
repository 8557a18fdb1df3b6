package app.canopy.account.ui;

import static app.canopy.testing.Backend.PASSWORD;
import static com.github.mvysny.kaributesting.v10.LocatorJ._assertNone;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.account.Display;
import app.canopy.account.Preferences;
import app.canopy.account.Role;
import app.canopy.account.Scheme;
import app.canopy.account.signin.SignIn;
import app.canopy.platform.language.Language;
import app.canopy.shell.AppProviders;
import app.canopy.shell.MainLayout;
import app.canopy.shell.ViewTest;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class AccountViewsTest extends ViewTest {
    private static final String OTHER = "plinth otter velvet rain";

    @Test
    void theHeadersToggleSwitchesToTheOppositeOfWhatTheSystemShows() {
        signIn(ada);
        fire(_get(AppProviders.class), "system-scheme", true);

        click("Toggle dark mode");

        assertThat(preferences().scheme()).isEqualTo(Scheme.LIGHT);
        assertThat(Appearance.SCHEME.read(_get(H1.class))).isEqualTo(Scheme.LIGHT);
    }

    @Test
    void aGuestCanToggleTooAndNothingIsStored() {
        go("login");
        click("Toggle dark mode");

        assertThat(Appearance.SCHEME.read(_get(H1.class))).isEqualTo(Scheme.DARK);
        assertThat(preferences().scheme()).isEqualTo(Scheme.SYSTEM);
    }

    @Test
    void thePreviewsKeepTheirOwnSchemeWhateverThePageHas() {
        signIn(ada);
        go("settings");

        choose("Colour scheme", Scheme.DARK);

        assertThat(texts("preview-caption")).containsExactly("Light", "Dark");
        assertThat(preferences().scheme()).isEqualTo(Scheme.DARK);
    }

    @Test
    void theLanguageSwitchesWithoutAReload() {
        signIn(ada);
        go("settings");
        H1 heading = _get(H1.class);

        choose("Language", Optional.of(Language.FRENCH));

        assertThat(heading.getText()).isEqualTo("Paramètres");
        assertThat(UI.getCurrent().getLocale().getLanguage()).isEqualTo("fr");
    }

    @Test
    void displayAndTimePreferencesAreSavedAndReachTheirContexts() {
        signIn(ada);
        go("settings");

        choose("Accent colour", Display.Accent.PINK);
        choose("High contrast", Display.Switch.ON);
        choose("Time zone", "Asia/Tokyo");
        choose("First day of the week", Optional.of(DayOfWeek.SATURDAY));

        assertThat(preferences().display())
                .isEqualTo(Display.DEFAULT.withAccent(Display.Accent.PINK).withHighContrast(Display.Switch.ON));
        assertThat(LocalClock.NOW.read(_get(H1.class)).getHour()).isEqualTo(19);
        assertThat(Translations.TEXTS.read(_get(H1.class)).firstDayOfWeek()).isEqualTo(DayOfWeek.SATURDAY);
    }

    @Test
    void anInvitedUserIsToldHowStrongTheirPasswordIsAndChoosesOne() {
        String link = "choose-password?token="
                + services.users().invite(ada, "bob", Role.USER).token();
        go(link);
        PasswordField password = field(PasswordField.class, "Password");

        _setValue(password, "passwordpassword");
        assertThat(password.getHelperText()).isEqualTo("Too weak: easy to guess.");
        click("Save password");
        assertThat(password.getErrorMessage()).startsWith("That password is too common");

        _setValue(password, OTHER);
        assertThat(password.getHelperText()).isEqualTo("Strong.");
        click("Save password");
        assertThat(heading()).isEqualTo("Sign in");

        go(link);
        assertThat(texts("notice")).singleElement().asString().startsWith("This link has been used");
    }

    @Test
    void setupAndSignUpShowNoFormUnlessTheyAreOpen() {
        go("setup?token=guess");
        _assertNone(PasswordField.class);
        go("sign-up");
        _assertNone(PasswordField.class);

        services.users().setSignUpOpen(ada, true);
        go("login");
        go("sign-up");
        _setValue(field(TextField.class, "Username"), "eve");
        _setValue(field(PasswordField.class, "Password"), OTHER);
        click("Create account");

        assertThat(toasts()).containsExactly("All set. Sign in as eve.");
    }

    @Test
    void theProfileChangesTheNameAndThePassword() {
        backend.signIn(ada, SignIn.Kind.BROWSER);
        signIn(ada);
        go("profile");

        _setValue(field(TextField.class, "Display name"), "Ada L.");
        click("Save");
        assertThat(texts("account-name")).containsExactly("Ada L.");

        _setValue(field(PasswordField.class, "New password"), OTHER);
        click("Change password");
        assertThat(field(PasswordField.class, "Current password").getErrorMessage())
                .isEqualTo("That is not your current password.");
        assertThat(texts("user-name")).hasSize(2);

        _setValue(field(PasswordField.class, "Current password"), PASSWORD);
        click("Change password");
        assertThat(texts("user-name")).containsExactly("Firefox, Linux · kept signed in");
    }

    @Test
    void anotherSignInCanBeEndedFromTheProfile() {
        SignIn other = backend.signIn(ada, SignIn.Kind.BROWSER);
        signIn(ada);
        go("profile");

        click("End");

        assertThat(services.signIns().current(other.id())).isEmpty();
        assertThat(heading()).isEqualTo("Profile");
    }

    @Test
    void deletingTheAccountTakesThePassword() {
        UUID bob = backend.user("bob");
        signIn(bob);
        go("profile");
        click("Delete account…");

        _setValue(field(PasswordField.class, "Password"), PASSWORD);
        click("Delete my account for good");

        assertThat(services.accounts().own(bob)).isEmpty();
        _assertNone(MainLayout.class);
    }

    @Test
    void anIdleUserIsWarnedCanStayAndIsSignedOutIfTheyDoNot() {
        signIn(ada, SignIn.Kind.BROWSER);
        pass(57);
        _assertNone(Dialog.class);

        pass(1);
        click("Stay signed in");
        _assertNone(Dialog.class);
        pass(59);
        assertThat(_get(Dialog.class).getHeaderTitle()).isEqualTo("You are about to be signed out");

        pass(1);
        _assertNone(MainLayout.class);
    }

    @Test
    void activityDoesNotPutOffTheAbsoluteTimeOut() {
        signIn(ada, SignIn.Kind.BROWSER);
        for (int halfHours = 0; halfHours < 23; halfHours++) {
            pass(30);
            fire(_get(AppProviders.class), "user-active", "");
        }
        pass(29);
        assertThat(buttons(_get(Dialog.class), "Stay signed in")).isEmpty();

        pass(1);
        _assertNone(MainLayout.class);
    }

    private void pass(int minutes) {
        clock.advance(Duration.ofMinutes(minutes));
        backend.tickMinute();
        settle();
    }

    private Preferences preferences() {
        return services.accounts().own(ada).orElseThrow().preferences();
    }
}
