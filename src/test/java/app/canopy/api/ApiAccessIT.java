package app.canopy.api;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.account.token.Access;
import app.canopy.list.Membership;
import app.canopy.testing.Backend;
import app.canopy.testing.Script;
import app.canopy.testing.Script.Reply;
import java.net.CookieManager;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.UUID;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ApiAccessIT extends OnTheApi {
    @Test
    void aProgramSignsInRefreshesAndSignsOut() {
        Reply first = login("ada", Backend.PASSWORD).expect(200);
        assertThat(first.json().get("expiresIn").asInt()).isEqualTo(900);
        assertThat(first.header("Set-Cookie")).isEmpty();
        assertThat(first.header("Cache-Control")).contains("no-store");
        Reply me = stranger.with(first.text("accessToken")).get("me").expect(200);
        assertThat(me.text("username")).isEqualTo("ada");
        assertThat(me.response().body()).contains("ADMIN", "MANAGE_USERS");

        Reply second = stranger.post("auth/refresh", "{'refreshToken':'" + first.text("refreshToken") + "'}")
                .expect(200);
        String latest = "{'refreshToken':'" + second.text("refreshToken") + "'}";
        stranger.post("auth/logout", latest).expect(204);

        stranger.with(second.text("accessToken")).get("me").expect(401);
        stranger.post("auth/refresh", latest).expect(401);
    }

    @Test
    void guessingAPasswordIsThrottled() {
        for (int guess = 0; guess < 5; guess++) {
            login("no\\u0000body", "wrong").expect(401);
        }
        assertThat(login("no\\u0000body", "wrong").expect(429).header("Retry-After"))
                .isEqualTo("300");
    }

    @Test
    void aBrowsersCookiesDoNotOpenTheApi() throws Exception {
        try (HttpClient browser =
                HttpClient.newBuilder().cookieHandler(new CookieManager()).build()) {
            String page = browser.send(
                            HttpRequest.newBuilder(server.root.resolve("login")).build(),
                            HttpResponse.BodyHandlers.ofString())
                    .body();
            String csrf = Jsoup.parse(page).select("meta[name=_csrf]").attr("content");
            String form = "username=ada&remember=on&password=" + Backend.PASSWORD.replace(' ', '+') + "&_csrf=" + csrf;
            var signedIn = browser.send(
                    HttpRequest.newBuilder(server.root.resolve("login"))
                            .header("Content-Type", "application/x-www-form-urlencoded")
                            .POST(HttpRequest.BodyPublishers.ofString(form))
                            .build(),
                    HttpResponse.BodyHandlers.discarding());
            assertThat(signedIn.headers().allValues("Set-Cookie"))
                    .anyMatch(cookie -> cookie.startsWith("canopy-remember"));

            Reply me = new Reply(browser.send(
                    HttpRequest.newBuilder(server.root.resolve("api/v1/me")).build(),
                    HttpResponse.BodyHandlers.ofString()));
            assertThat(me.expect(401).header("WWW-Authenticate")).isEqualTo("Bearer");
        }
    }

    @Test
    void aViewerReadsButDoesNotWrite() {
        UUID vera = server.user("vera");
        server.services.sharing().share(server.admin, list, "vera", Membership.VIEWER);
        Script viewer = scriptOf(vera, Access.READ_WRITE);
        String task = "tasks/" + ada.post(tasks, "{'title':'Shared'}").text("id");

        viewer.get(task).expect(200);
        viewer.post(tasks, "{'title':'New'}").expect(403);
        viewer.patch(task, "{}").expect(403);
        viewer.send("DELETE", task, "").expect(403);

        server.services.users().setDisabled(server.admin, vera, true);
        viewer.get(task).expect(401);
    }

    @Test
    void someoneElsesListDoesNotExist() {
        String task = "tasks/" + ada.post(tasks, "{'title':'Private'}").text("id");

        bob.get(tasks).expect(404);
        bob.post(tasks, "{'title':'Mine'}").expect(404);
        bob.get(task).expect(404);
        bob.patch(task, "{}", "If-Match", "\"stale\"").expect(404);
        bob.send("DELETE", task, "").expect(404);
        bob.get("exports?list=" + list).expect(404);
        assertThat(bob.get("lists").json().findValuesAsString("name")).containsExactly("Inbox");
    }

    @Test
    void aReadOnlyTokenOnlyReads() {
        Script reader = scriptOf(server.admin, Access.READ_ONLY);
        String task = "tasks/" + ada.post(tasks, "{'title':'Kept'}").text("id");

        reader.get(task).expect(200);
        reader.post(tasks, "{'title':'New'}").expect(403);
        reader.patch(task, "{'done':true}").expect(403);
        reader.send("DELETE", task, "").expect(403);
        reader.send("POST", "imports", "Milk").expect(403);
    }

    @Test
    void aUserOverTheRateWaitsAndOthersDoNot() {
        for (int call = 0; call < PER_MINUTE; call++) {
            bob.get("me").expect(200);
        }
        assertThat(bob.get("me").expect(429).header("Retry-After")).isEqualTo("1");
        ada.get("me").expect(200);
        CLOCK.advance(Duration.ofSeconds(1));
        bob.get("me").expect(200);
    }

    @Test
    void theOpenApiDocumentIsOpenAndHasEveryCall() {
        JsonNode document = stranger.get("openapi.json").expect(200).json();

        assertThat(document.get("paths").propertyNames())
                .map(path -> path.replace("/api/v1/", ""))
                .containsExactlyInAnyOrder(
                        "auth/login",
                        "auth/refresh",
                        "auth/logout",
                        "me",
                        "lists",
                        "lists/{id}/tasks",
                        "lists/{id}/changes",
                        "tasks/{id}",
                        "imports",
                        "exports");
        assertThat(document.findValuesAsString("$ref"))
                .isNotEmpty()
                .allMatch(ref -> !document.at(ref.substring(1)).isMissingNode());
        assertThat(document.at("/components/schemas").propertyNames())
                .contains("Task", "TaskFields", "Problem")
                .doesNotContain("Bearer");
    }

    private static Reply login(String username, String password) {
        return stranger.post("auth/login", "{'username':'" + username + "','password':'" + password + "'}");
    }
}
