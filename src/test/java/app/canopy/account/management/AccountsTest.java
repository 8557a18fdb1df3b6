package app.canopy.account.management;

import static app.canopy.testing.Backend.HOME;
import static app.canopy.testing.Backend.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.account.Account;
import app.canopy.account.Display;
import app.canopy.account.Preferences;
import app.canopy.account.Role;
import app.canopy.account.Scheme;
import app.canopy.account.signin.SignIn;
import app.canopy.account.signin.SignInService;
import app.canopy.list.Member;
import app.canopy.list.Membership;
import app.canopy.platform.db.Database;
import app.canopy.platform.language.Language;
import app.canopy.task.Edit;
import app.canopy.task.Task;
import app.canopy.testing.OnBothDatabases;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AccountsTest extends OnBothDatabases {
    private static final String OTHER = "plinth otter velvet rain";

    @Test
    void usernamesIgnoreCaseAndOuterSpaces() {
        backend.user(" Straße ");

        assertThat(canSignIn("STRASSE", PASSWORD)).isTrue();
        assertRefused("username.taken", () -> services.users().invite(ada, "straße", Role.USER));
        assertRefused("username.empty", () -> services.users().invite(ada, " ", Role.USER));
        assertRefused("username.tooLong", () -> services.users().invite(ada, "x".repeat(65), Role.USER));
        assertRefused("username.characters", () -> services.users().invite(ada, "<b>", Role.USER));
        assertThat(canSignIn("a\0da", PASSWORD)).isFalse();
    }

    @Test
    void aLinkWorksOnceIsStoredHashedAndSurvivesARefusedPassword() {
        String token = services.users().invite(ada, "bob", Role.USER).token();
        assertThat(backend.get(Database.class)
                        .sql()
                        .fetch("select * from account_link")
                        .formatCSV())
                .doesNotContain(token);
        assertRefused("password.tooShort", () -> services.enrolment().choosePassword(token, "short", HOME));

        Runnable choose = () -> services.enrolment().choosePassword(token, OTHER, HOME);
        assertThat(together(choose, choose)).isEqualTo(1);
        assertThat(canSignIn("bob", OTHER)).isTrue();
    }

    @Test
    void anInvitationLastsAWeekAndAResetLinkADay() {
        String invitation = services.users().invite(ada, "eve", Role.USER).token();
        String reset = services.users().issueLink(ada, backend.user("bob")).token();

        clock.advance(Duration.ofDays(1));
        assertRefused("link.invalid", () -> services.enrolment().choosePassword(reset, OTHER, HOME));
        assertThat(services.enrolment().invitedBy(invitation)).isPresent();
        clock.advance(Duration.ofDays(6));
        assertThat(services.enrolment().invitedBy(invitation)).isEmpty();
    }

    @Test
    void aResetEndsEverySignInAndANewerLinkEndsTheOlder() {
        UUID bob = backend.user("bob");
        backend.signIn(bob, SignIn.Kind.REMEMBERED);
        String older = services.users().issueLink(ada, bob).token();
        services.enrolment().choosePassword(services.users().issueLink(ada, bob).token(), OTHER, HOME);

        assertThat(services.signIns().own(bob)).isEmpty();
        assertThat(services.enrolment().invitedBy(older)).isEmpty();
        assertThat(canSignIn("bob", PASSWORD)).isFalse();
        assertRefused("users.ownLink", () -> services.users().issueLink(ada, ada));
    }

    @Test
    void changingThePasswordEndsTheOtherSignInsAndRenewsThisOne() {
        SignIn here = backend.signIn(ada, SignIn.Kind.BROWSER);
        backend.signIn(ada, SignIn.Kind.REMEMBERED);

        SignIn renewed = services.accounts()
                .changePassword(ada, Optional.of(here.id()), PASSWORD, OTHER, HOME)
                .orElseThrow()
                .signIn();

        assertThat(services.signIns().own(ada)).containsExactly(renewed).doesNotContain(here);
        assertThat(canSignIn("ada", OTHER)).isTrue();
    }

    @Test
    void anAdminsLinksStopWorkingWhenTheyStopBeingOne() {
        UUID bob = backend.user("bob", Role.ADMIN);
        String spare = services.users().invite(bob, "spare", Role.ADMIN).token();
        String reset = services.users().issueLink(bob, ada).token();

        services.users().setRole(ada, bob, Role.MODERATOR);

        assertThat(services.enrolment().invitedBy(spare)).isEmpty();
        assertThat(services.enrolment().invitedBy(reset)).isEmpty();
    }

    @Test
    void nobodyEndsSomeoneElsesSignIn() {
        SignIn adas = backend.signIn(ada, SignIn.Kind.BROWSER);

        services.signIns().end(backend.user("bob"), adas.id());

        assertThat(services.signIns().current(adas.id())).isPresent();
    }

    @Test
    void enablingAUserAgainDoesNotBringBackTheirSignIns() {
        UUID bob = backend.user("bob");
        SignIn signIn = backend.signIn(bob, SignIn.Kind.REMEMBERED);

        services.users().setDisabled(ada, bob, true);
        assertThat(canSignIn("bob", PASSWORD)).isFalse();
        services.users().setDisabled(ada, bob, false);

        assertThat(services.signIns().current(signIn.id())).isEmpty();
        assertThat(canSignIn("bob", PASSWORD)).isTrue();
    }

    @Test
    void theLastActiveAdminStays() {
        services.users().invite(ada, "not-yet", Role.ADMIN);

        assertRefused("users.lastAdmin", () -> services.users().setRole(ada, ada, Role.MODERATOR));
        assertRefused("users.lastAdmin", () -> services.users().setDisabled(ada, ada, true));
        assertRefused("users.lastAdmin", () -> services.users().delete(ada, ada));
        assertRefused("users.lastAdmin", () -> services.accounts().deleteOwn(ada, PASSWORD, HOME));
        assertThat(services.lists().lists(ada)).hasSize(1);
    }

    @Test
    void twoAdminsCannotRemoveEachOtherAtOnce() {
        UUID bob = backend.user("bob", Role.ADMIN);

        assertThat(together(
                        () -> services.users().setRole(ada, bob, Role.USER),
                        () -> services.users().setDisabled(bob, ada, true)))
                .isEqualTo(1);
        assertThat(services.enrolment().needsAdmin()).isFalse();
    }

    @Test
    void deletingAnAccountErasesItsOwnListsAndHandsOverSharedOnes() {
        UUID bob = backend.user("bob");
        UUID shared = backend.list(bob, "House");
        backend.add(bob, shared, "Paint");
        backend.add(bob, backend.inbox(bob), "Secret");
        services.sharing().share(bob, shared, "ada", Membership.VIEWER);

        services.accounts().deleteOwn(bob, PASSWORD, HOME);

        assertThat(backend.get(Database.class).sql().fetchValues("select title from task"))
                .isEqualTo(List.of("Paint"));
        assertThat(services.sharing().members(ada, shared))
                .extracting(Member::membership)
                .containsExactly(Membership.OWNER);
        assertThat(canSignIn("bob", PASSWORD)).isFalse();
    }

    @Test
    void signUpIsOffUntilAnAdminTurnsItOnAndThenLimitedByAddress() {
        assertRefused("refusal.forbidden", () -> services.enrolment().signUp("eve", OTHER, HOME));
        services.users().setSignUpOpen(ada, true);

        IntStream.range(0, 5)
                .forEach(n -> assertThat(services.enrolment()
                                .signUp("eve" + n, OTHER, HOME)
                                .role())
                        .isEqualTo(Role.USER));

        assertRefused("throttled", () -> services.enrolment().signUp("eve", OTHER, HOME));
    }

    @Test
    void usersAreFoundByEitherNameAndComeInPages() {
        IntStream.range(0, 55).forEach(n -> services.users().invite(ada, "user%02d".formatted(n), Role.USER));
        services.accounts().changeDisplayName(ada, "Émilie 100%");

        assertThat(services.users().users(ada, "USER", 1).items())
                .extracting(Account::username)
                .startsWith("user50")
                .hasSize(5);
        assertThat(services.users().users(ada, "ÉMIL", 7).items())
                .extracting(Account::id)
                .containsExactly(ada);
        assertThat(services.users().users(ada, "%", 0).total()).isEqualTo(1);
    }

    @Test
    void theDisplayNameIsWhatOthersSeeOfAnAssignee() {
        UUID list = backend.list(ada, "House");
        UUID task = backend.add(ada, list, "Paint").getFirst().id();
        services.accounts().changeDisplayName(ada, " Ada L. ");

        assertThat(services.tasks()
                        .edit(ada, task, new Edit.Assign(Optional.empty(), Optional.of(ada)))
                        .task()
                        .assignee())
                .contains(new Task.Assignee(ada, "ada", "Ada L."));
        assertThat(services.sharing().members(ada, list))
                .extracting(Member::name)
                .containsExactly("Ada L.");
        assertRefused("displayName.tooLong", () -> services.accounts().changeDisplayName(ada, "x".repeat(101)));
    }

    @Test
    void everyPreferenceIsStored() {
        var chosen = new Preferences(
                Scheme.DARK,
                new Display(Display.Accent.PINK, Display.TextSize.LARGE, Display.Switch.ON, Display.Switch.OFF),
                Optional.of(Language.SPANISH),
                Optional.of(ZoneId.of("Asia/Tokyo")),
                Optional.of(DayOfWeek.SATURDAY));

        services.accounts().changePreferences(ada, before -> chosen);
        assertThat(services.accounts().own(ada).orElseThrow().preferences()).isEqualTo(chosen);
        services.accounts().changePreferences(ada, before -> Preferences.DEFAULT);
        assertThat(services.accounts().own(ada).orElseThrow().preferences()).isEqualTo(Preferences.DEFAULT);
    }

    @Test
    void aRememberedTokenRotatesAndTabsThatComeTogetherAllGetIn() {
        String first = services.signIns()
                .signIn("ada", PASSWORD, HOME, SignIn.Kind.REMEMBERED)
                .orElseThrow()
                .token()
                .orElseThrow();
        var issued = new CopyOnWriteArrayList<String>();
        Runnable tab = () ->
                services.signIns().resume(first, HOME).orElseThrow().token().ifPresent(issued::add);

        assertThat(together(tab, tab, tab, tab)).isEqualTo(4);
        assertThat(issued).hasSize(1);
        assertThat(backend.get(Database.class)
                        .sql()
                        .fetch("select * from sign_in")
                        .formatCSV())
                .doesNotContain(issued.getFirst().substring(37));

        clock.advance(SignInService.GRACE);
        assertThat(services.signIns().resume(first, HOME)).isEmpty();
        assertThat(services.signIns().resume(issued.getFirst(), HOME)).isEmpty();
    }

    private boolean canSignIn(String name, String password) {
        return services.signIns()
                .signIn(name, password, HOME, SignIn.Kind.BROWSER)
                .isPresent();
    }
}
