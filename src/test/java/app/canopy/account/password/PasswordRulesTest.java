package app.canopy.account.password;

import static app.canopy.testing.OnBothDatabases.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.platform.Settings;
import app.canopy.platform.StartFailure;
import app.canopy.testing.OnBothDatabases;
import java.util.Collections;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.security.crypto.password.PasswordEncoder;

class PasswordRulesTest {
    private final PasswordEncoder argon2id = new PasswordHashing().argon2id();
    private final Passwords passwords = new Passwords(Settings.from(new MockEnvironment()), argon2id);

    @Test
    void aPasswordHasFifteenCharactersAndNoRuleAboutWhichOnes() {
        assertRefused("password.tooShort", () -> passwords.hashNew("vole twig harp", "ada"));
        assertThat(passwords.hashNew("vole twig harps", "ada")).startsWith("$argon2id$");
    }

    @Test
    void everyCharacterOfALongPasswordCounts() {
        String start = "heron quilt basalt ".repeat(13);
        String hash = passwords.hashNew(start + "a", "ada");

        assertThat(passwords.matches(start + "a", Optional.of(hash))).isTrue();
        assertThat(passwords.matches(start + "b", Optional.of(hash))).isFalse();
        assertRefused("password.tooLong", () -> passwords.hashNew(start + "0123456789", "ada"));
    }

    @Test
    void anAccentMatchesHoweverTheKeyboardComposesIt() {
        assertThat(passwords.matches(
                        "cre\u0300me under the stairs",
                        Optional.of(passwords.hashNew("cr\u00e8me under the stairs", "ada"))))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "passwordpassword",
                "123456789012345",
                "aaaaaaaaaaaaaaaaaaaa",
                "qwertyuiopasdfghjkl",
                "iloveyouiloveyou1",
                "Password123456789"
            })
    void commonPasswordsAreRefused(String password) {
        assertRefused("password.common", () -> passwords.hashNew(password, "grace"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"canopycanopycanopy", "Grace-Canopy-2031", "gracegracegrace1", "CANOPY password 1"})
    void passwordsMadeOfTheUsernameOrTheProductAreRefused(String password) {
        assertRefused("password.names", () -> passwords.hashNew(password, "Grace"));
    }

    @Test
    void aGoodPasswordMayHappenToContainTheUsername() {
        assertThat(PasswordStrength.of("nevada otter plinth tango", "ada")).isEqualTo(PasswordStrength.STRONG);
    }

    @Test
    void theMinimumCanBeLoweredToEightAndNoFurther() {
        var lowered = new Passwords(
                Settings.from(new MockEnvironment().withProperty("canopy.password.min-length", "8")), argon2id);

        assertThat(lowered.hashNew("k7#vq2xw", "ada")).isNotEmpty();
        assertRefused("password.common", () -> lowered.hashNew("password", "ada"));
        assertThatThrownBy(() -> Settings.from(new MockEnvironment().withProperty("canopy.password.min-length", "7")))
                .hasRootCauseInstanceOf(StartFailure.class);
    }

    @Test
    void aBurstHashesOnlyAFewAtOnce() {
        var running = new AtomicInteger();
        var most = new AtomicInteger();
        Runnable hash = () -> passwords.inTurn(() -> {
            most.accumulateAndGet(running.incrementAndGet(), Math::max);
            passwords.matches("anything at all", Optional.empty());
            return running.decrementAndGet();
        });

        assertThat(OnBothDatabases.together(Collections.nCopies(12, hash).toArray(Runnable[]::new)))
                .isEqualTo(12);
        assertThat(most.get()).isBetween(1, Passwords.MAX_AT_ONCE);
    }
}
