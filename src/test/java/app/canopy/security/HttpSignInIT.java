package app.canopy.security;

import static app.canopy.testing.Backend.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.testing.Backend;
import app.canopy.testing.LocalServer;
import app.canopy.testing.OnBothDatabases;
import app.canopy.testing.Services;
import app.canopy.testing.TestClock;
import app.canopy.testing.wire.Visitor;
import java.net.http.HttpHeaders;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HttpSignInIT {
    private static final TestClock CLOCK = new TestClock();
    private static final AtomicInteger USERS = new AtomicInteger();
    private static final String REMEMBER = "canopy-remember";

    @TempDir
    static Path folder;

    private static LocalServer server;

    private final String name = "user" + USERS.incrementAndGet();
    private final UUID user = server.user(name);
    private final Visitor browser = new Visitor(server.root);

    @BeforeAll
    static void start() {
        server = new LocalServer(folder, CLOCK);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void forgetEarlierFailures() {
        CLOCK.advance(Duration.ofHours(1));
    }

    @Test
    void signingInChangesTheSessionIdAndLeadsToThePageAskedFor() {
        assertThat(browser.target(browser.get("search?q=milk"))).isEqualTo("/login");
        browser.get("favicon.ico");
        String before = browser.cookies.get("JSESSIONID");

        assertThat(browser.target(browser.signIn(name, PASSWORD))).isEqualTo("/search?q=milk");
        assertThat(browser.cookies.get("JSESSIONID")).isNotEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "//example.org",
                "/example.org",
                "\\example.org",
                "https://example.org",
                "../x",
                "a\r\nSet-Cookie: x=y"
            })
    void theReturnPathNeverLeadsOutOfTheApp(String next) {
        assertThat(browser.target(browser.signIn(name, PASSWORD, "next", next))).isEqualTo("/");
    }

    @Test
    void aWrongNameAndAWrongPasswordAreAnsweredAlike() {
        assertThat(browser.target(browser.signIn(name, "wrong")))
                .isEqualTo(browser.target(browser.signIn("nobody", PASSWORD)))
                .isEqualTo("/login?error");
        assertThat(browser.isSignedIn()).isFalse();
    }

    @Test
    void theFormIsRefusedWithoutThisSessionsCsrfToken() {
        browser.get("login");
        browser.post("login", Map.of("username", name, "password", PASSWORD));
        browser.post(
                "login", Map.of("username", name, "password", PASSWORD, "_csrf", new Visitor(server.root).csrfToken()));

        assertThat(browser.isSignedIn()).isFalse();
    }

    @Test
    void guessingIsRefusedWhateverAddressTheRequestClaims() {
        for (int guess = 0; guess < 5; guess++) {
            browser.headers.put("X-Forwarded-For", "198.51.100." + guess);
            browser.signIn(name, "wrong");
        }
        browser.signIn(name, PASSWORD);
        assertThat(browser.isSignedIn()).isFalse();

        CLOCK.advance(Duration.ofMinutes(5));
        browser.signIn(name, PASSWORD);
        assertThat(server.services.signIns().own(user))
                .extracting(signIn -> signIn.caller().address())
                .containsExactly("127.0.0.1");
    }

    @Test
    void heartbeatsDoNotKeepAnIdleUserSignedIn() {
        browser.signIn(name, PASSWORD);
        assertThat(browser.get("?v-r=init&location=settings").body()).contains("\"v-uiId\":0");

        CLOCK.advance(Duration.ofMinutes(59));
        assertThat(browser.post("?v-r=heartbeat&v-uiId=0", Map.of()).statusCode())
                .isEqualTo(200);
        CLOCK.advance(Duration.ofMinutes(1));

        assertThat(browser.target(browser.get("today"))).isEqualTo("/login");
        assertThat(browser.target(browser.signIn(name, PASSWORD))).isEqualTo("/today");
    }

    @Test
    void anActiveUserStaysUntilTheAbsoluteTimeOut() {
        browser.signIn(name, PASSWORD);
        for (int halfHours = 1; halfHours <= 24; halfHours++) {
            CLOCK.advance(Duration.ofMinutes(30));
            assertThat(browser.isSignedIn()).isEqualTo(halfHours < 24);
        }
    }

    @Test
    void aRememberedBrowserGetsANewTokenOnEachReturnForThirtyDays() {
        browser.signIn(name, PASSWORD, "remember", "on");
        String first = browser.cookies.get(REMEMBER);
        CLOCK.advance(Duration.ofDays(29));
        browser.cookies.remove("JSESSIONID");

        assertThat(browser.isSignedIn()).isTrue();
        assertThat(browser.cookies.get(REMEMBER)).isNotEqualTo(first);

        CLOCK.advance(Duration.ofDays(1));
        assertThat(browser.isSignedIn()).isFalse();
        assertThat(browser.cookies).doesNotContainKey(REMEMBER);
    }

    @Test
    void tabsThatReopenTogetherAllGetInButACopiedTokenEndsTheSignIn() {
        browser.signIn(name, PASSWORD, "remember", "on");
        Runnable reopen =
                () -> assertThat(withToken(browser.cookies.get(REMEMBER)).isSignedIn())
                        .isTrue();
        assertThat(OnBothDatabases.together(reopen, reopen, reopen, reopen)).isEqualTo(4);

        CLOCK.advance(Duration.ofMinutes(2));
        assertThat(withToken(browser.cookies.get(REMEMBER)).isSignedIn()).isFalse();
        assertThat(browser.isSignedIn()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"log out", "end", "everywhere", "disable", "password", "delete"})
    void anEndedSignInIsUselessBySessionAndByToken(String how) {
        browser.signIn(name, PASSWORD, "remember", "on");
        Visitor copy = withToken(browser.cookies.get(REMEMBER));
        Services services = server.services;

        switch (how) {
            case "log out" -> browser.post("logout", Map.of("_csrf", browser.csrfToken()));
            case "end" ->
                services.signIns()
                        .end(user, services.signIns().own(user).getFirst().id());
            case "everywhere" -> services.users().signOutEverywhere(server.admin, user);
            case "disable" -> services.users().setDisabled(server.admin, user, true);
            case "password" ->
                services.accounts()
                        .changePassword(user, Optional.empty(), PASSWORD, "plinth otter velvet rain", Backend.HOME);
            default -> services.users().delete(server.admin, user);
        }

        assertThat(browser.isSignedIn()).isFalse();
        assertThat(copy.isSignedIn()).isFalse();
    }

    @Test
    void cookiesAndHeadersAreSafe() {
        HttpHeaders page = browser.get("login").headers();
        assertThat(page.allValues("Content-Security-Policy"))
                .singleElement()
                .asString()
                .contains("default-src 'none'", "frame-ancestors 'none'")
                .containsPattern("script-src 'self' 'nonce-[\\w-]+' 'unsafe-eval';");
        assertThat(page.firstValue("X-Content-Type-Options")).contains("nosniff");
        assertThat(page.firstValue("Cache-Control")).contains("no-store");
        assertThat(page.firstValue("Referrer-Policy")).contains("same-origin");

        assertThat(browser.signIn(name, PASSWORD, "remember", "on").headers().allValues("Set-Cookie"))
                .hasSize(2)
                .allSatisfy(cookie -> assertThat(cookie).contains("HttpOnly", "SameSite=Lax"));
    }

    @Test
    void healthIsOpenAndNothingElseOfActuatorIs() {
        assertThat(browser.get("actuator/health").body()).isEqualTo("{\"status\":\"UP\"}");
        browser.signIn(name, PASSWORD);

        assertThat(browser.get("actuator/env").body()).doesNotContain("propertySources");
    }

    @Test
    void behindATrustedProxyTheForwardedAddressAndSchemeCountAndATokenSurvivesARestart(@TempDir Path data) {
        String token;
        try (var proxied = new LocalServer(data, CLOCK, "--server.forward-headers-strategy=native")) {
            var visitor = new Visitor(proxied.root);
            visitor.headers.putAll(Map.of("X-Forwarded-For", "10.9.8.7, 198.51.100.7", "X-Forwarded-Proto", "https"));
            HttpHeaders answer =
                    visitor.signIn("ada", PASSWORD, "remember", "on").headers();

            assertThat(answer.allValues("Set-Cookie")).hasSize(2).allMatch(cookie -> cookie.contains("Secure"));
            assertThat(answer.firstValue("Strict-Transport-Security")).isPresent();
            assertThat(proxied.services
                            .signIns()
                            .own(proxied.admin)
                            .getFirst()
                            .caller()
                            .address())
                    .isEqualTo("198.51.100.7");
            token = visitor.cookies.get(REMEMBER);
        }
        try (var restarted = new LocalServer(data, CLOCK)) {
            var visitor = new Visitor(restarted.root);
            visitor.cookies.put(REMEMBER, token);
            assertThat(visitor.isSignedIn()).isTrue();
        }
    }

    private static Visitor withToken(String token) {
        var visitor = new Visitor(server.root);
        visitor.cookies.put(REMEMBER, token);
        return visitor;
    }
}
