package app.canopy.account.password;

import static app.canopy.testing.Backend.HOME;
import static app.canopy.testing.Backend.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.account.Caller;
import app.canopy.account.signin.SignIn;
import app.canopy.testing.OnBothDatabases;
import java.util.Collections;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThrottlingTest extends OnBothDatabases {
    @Test
    void fiveWrongPasswordsRefuseEvenTheRightOneForFiveMinutes() {
        IntStream.range(0, 5)
                .forEach(guess -> assertThat(tries("ada", "wrong", HOME)).isFalse());

        assertRefused("throttled", () -> tries(" ADA ", PASSWORD, HOME));
        clock.advance(FailedAttempts.WINDOW);
        assertThat(tries("ada", PASSWORD, HOME)).isTrue();
    }

    @Test
    void guessesFromManyAddressesAreRefusedWithinTenTriesButTheOwnerGetsInFromHome() {
        tries("ada", PASSWORD, HOME);
        IntStream.range(0, 9).forEach(guess -> tries("ada", "wrong", from("198.51.100." + guess)));

        assertRefused("throttled", () -> tries("ada", "wrong", from("198.51.100.99")));
        assertThat(tries("ada", PASSWORD, HOME)).isTrue();
        assertRefused("throttled", () -> tries("ada", PASSWORD, from("203.0.113.1")));
        clock.advance(FailedAttempts.ACCOUNT_WINDOW);
        assertThat(tries("ada", PASSWORD, from("203.0.113.1"))).isTrue();
    }

    @Test
    void oneNetworkTryingManyNamesIsRefusedAndItsOwnAccountDoesNotResetThat() {
        backend.user("mallory");
        IntStream.range(0, 8).forEach(guess -> tries("nobody" + guess, "wrong", from("2001:db8::" + guess)));
        tries("mallory", PASSWORD, from("2001:db8::aa"));
        tries("nobody8", "wrong", from("2001:db8::bb"));

        assertRefused("throttled", () -> tries("ada", "wrong", from("2001:db8::ffff")));
        assertThat(tries("ada", PASSWORD, from("2001:db8:0:1::1"))).isTrue();
    }

    @Test
    void aStrangerCannotKeepOutSomeoneWhoHasJustUsedALink() {
        UUID bob = backend.user("bob");
        Caller hotel = from("203.0.113.9");
        services.enrolment().choosePassword(services.users().issueLink(ada, bob).token(), PASSWORD, hotel);
        IntStream.range(0, 9).forEach(guess -> tries("bob", "wrong", from("198.51.100." + guess)));

        assertThat(tries("bob", PASSWORD, hotel)).isTrue();
    }

    @Test
    void guessesSentTogetherGainNothing() {
        Runnable guess = () -> tries("ada", "wrong", HOME);

        assertThat(together(Collections.nCopies(12, guess).toArray(Runnable[]::new)))
                .isEqualTo(5);
    }

    @Test
    void manyRightSignInsFromOneAddressAllSucceed() {
        Runnable signIn = () -> assertThat(tries("ada", PASSWORD, HOME)).isTrue();

        assertThat(together(Collections.nCopies(12, signIn).toArray(Runnable[]::new)))
                .isEqualTo(12);
    }

    @Test
    void askingForThePasswordAgainCountsTowardsTheSameLimit() {
        for (int guess = 0; guess < 3; guess++) {
            assertRefused(
                    "currentPassword.wrong",
                    () -> services.accounts().changePassword(ada, Optional.empty(), "wrong", PASSWORD, HOME));
        }
        assertRefused("currentPassword.wrong", () -> services.accounts().deleteOwn(ada, "wrong", HOME));
        tries("ada", "wrong", HOME);

        assertRefused("throttled", () -> services.accounts().deleteOwn(ada, PASSWORD, HOME));
    }

    private boolean tries(String name, String password, Caller caller) {
        return services.signIns()
                .signIn(name, password, caller, SignIn.Kind.BROWSER)
                .isPresent();
    }

    private static Caller from(String address) {
        return Caller.of(address, null);
    }
}
