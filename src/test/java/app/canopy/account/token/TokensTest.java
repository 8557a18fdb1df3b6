package app.canopy.account.token;

import static app.canopy.schema.Tables.AUDIT_EVENT;
import static app.canopy.schema.Tables.PERSONAL_TOKEN;
import static app.canopy.testing.OnBothDatabases.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.db.Database;
import app.canopy.testing.Backend;
import app.canopy.testing.OnBothDatabases;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TokensTest extends OnBothDatabases {
    private TokenFamilies families;
    private PersonalTokens personal;

    @BeforeEach
    void findServices() {
        families = backend.get(TokenFamilies.class);
        personal = backend.get(PersonalTokens.class);
    }

    @Test
    void anAccessTokenExpiresAndNeitherKindPassesForTheOther() {
        TokenPair pair = signIn("ada");
        assertThat(families.bearerOf(pair.refreshToken())).isEmpty();
        assertThat(families.refresh(pair.accessToken(), Backend.HOME)).isEmpty();
        assertThat(families.bearerOf(pair.accessToken())).map(Bearer::id).contains(ada);

        clock.advance(Duration.ofMinutes(15));
        assertThat(families.bearerOf(pair.accessToken())).isEmpty();
        families.run();
        TokenPair next = refresh(pair).orElseThrow();
        assertThat(families.bearerOf(next.accessToken())).isPresent();

        clock.advance(Duration.ofDays(30));
        assertThat(refresh(next)).isEmpty();
    }

    @Test
    void callersThatRefreshTogetherAllSucceedAndALateOneEndsOnlyThatFamily() {
        TokenPair first = signIn("ada");
        TokenPair elsewhere = signIn("ada");
        var pairs = new CopyOnWriteArrayList<TokenPair>();
        Runnable call = () -> pairs.add(refresh(first).orElseThrow());
        together(call, call, call, call);
        assertThat(pairs)
                .hasSize(4)
                .allMatch(pair -> families.bearerOf(pair.accessToken()).isPresent());

        clock.advance(Duration.ofSeconds(11));
        TokenPair latest = refresh(pairs.get(2)).orElseThrow();
        assertThat(refresh(first)).isEmpty();

        assertThat(families.bearerOf(latest.accessToken())).isEmpty();
        assertThat(refresh(latest)).isEmpty();
        assertThat(refresh(elsewhere)).isPresent();
        assertThat(backend.get(Database.class).sql().fetchCount(AUDIT_EVENT, AUDIT_EVENT.KIND.eq("TOKEN_REUSED")))
                .isOne();
    }

    @Test
    void disablingAUserStopsAllOfTheirTokensAtOnce() {
        UUID bob = backend.user("bob");
        TokenPair pair = signIn("bob");
        String secret = personal.create(bob, "Cron", Access.READ_WRITE, 7);

        services.users().setDisabled(ada, bob, true);

        assertThat(families.bearerOf(pair.accessToken())).isEmpty();
        assertThat(refresh(pair)).isEmpty();
        assertThat(personal.bearerOf(secret)).isEmpty();
        assertThat(personal.own(bob)).isEmpty();
        assertRefused("refusal.forbidden", () -> personal.create(bob, "Another", Access.READ_ONLY, 7));
    }

    @Test
    void whateverShutsOutAnIntruderRevokesThatUsersPersonalTokensForGood() {
        UUID bob = backend.user("bob");
        String bystander = personal.create(ada, "Cron", Access.READ_WRITE, 7);
        String chosen = "quiet lantern orchard maple";
        Map<String, Runnable> remedies = new LinkedHashMap<>();
        remedies.put(
                "a new password",
                () -> services.accounts()
                        .changePassword(bob, Optional.empty(), Backend.PASSWORD, chosen, Backend.HOME));
        remedies.put(
                "a reset",
                () -> services.enrolment()
                        .choosePassword(services.users().issueLink(ada, bob).token(), chosen, Backend.HOME));
        remedies.put("signing out everywhere", () -> services.users().signOutEverywhere(ada, bob));
        remedies.put("disabling for a while", () -> {
            services.users().setDisabled(ada, bob, true);
            services.users().setDisabled(ada, bob, false);
        });

        remedies.forEach((name, remedy) -> {
            String planted = personal.create(bob, "Planted", Access.READ_WRITE, 365);
            assertThat(personal.bearerOf(planted)).isPresent();
            remedy.run();
            assertThat(personal.bearerOf(planted)).as("after %s", name).isEmpty();
        });
        assertThat(personal.bearerOf(bystander)).isPresent();
    }

    @Test
    void aPersonalTokenOutlastsLoggingOutAndAMistypedPasswordChange() {
        String secret = personal.create(ada, "Cron", Access.READ_WRITE, 7);

        families.signOut(signIn("ada").refreshToken());
        assertRefused(
                "currentPassword.wrong",
                () -> services.accounts()
                        .changePassword(
                                ada, Optional.empty(), "mistyped", "quiet lantern orchard maple", Backend.HOME));

        assertThat(personal.bearerOf(secret)).isPresent();
    }

    @Test
    void aPersonalTokenIsStoredHashedAndWorksUntilItExpiresOrItsOwnerRevokesIt() {
        UUID bob = backend.user("bob");
        String week = personal.create(bob, "Week", Access.READ_ONLY, 7);
        String year = personal.create(bob, "Year", Access.READ_WRITE, 365);
        assertThat(backend.get(Database.class).sql().fetch(PERSONAL_TOKEN).formatCSV())
                .doesNotContain(week, year);
        assertThat(personal.bearerOf(week)).map(Bearer::access).contains(Access.READ_ONLY);

        clock.advance(Duration.ofDays(7));
        assertThat(personal.bearerOf(week)).isEmpty();
        clock.advance(Duration.ofDays(31));
        personal.run();
        assertThat(personal.own(bob)).map(PersonalToken::name).containsExactly("Year");

        UUID id = personal.own(bob).getFirst().id();
        assertRefused("tokens.gone", () -> personal.revoke(ada, id));
        personal.revoke(bob, id);
        assertThat(personal.bearerOf(year)).isEmpty();
    }

    @Test
    void personalTokensHaveLimits() {
        assertRefused("tokenName.length", () -> personal.create(ada, "a".repeat(101), Access.READ_ONLY, 7));
        assertRefused("tokenDays.range", () -> personal.create(ada, "Forever", Access.READ_ONLY, 366));
        for (int made = 0; made < PersonalTokens.MAX_PER_ACCOUNT; made++) {
            personal.create(ada, "Script", Access.READ_ONLY, 7);
        }
        assertRefused("tokens.tooMany", () -> personal.create(ada, "Script", Access.READ_ONLY, 7));
    }

    private TokenPair signIn(String name) {
        return families.signIn(name, Backend.PASSWORD, Backend.HOME).orElseThrow();
    }

    private Optional<TokenPair> refresh(TokenPair pair) {
        return families.refresh(pair.refreshToken(), Backend.HOME);
    }
}
