package app.canopy.fault;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.awaitility.Awaitility.await;

import app.canopy.account.token.Access;
import app.canopy.account.token.PersonalTokens;
import app.canopy.testing.Script;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.options.Cookie;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Chromium reaches the server through a network that fails, with and without the browser's knowing. */
class OfflineIT extends OnAPage {
    private final User user = newUser();
    private final UUID inbox = backend().inbox(user.id());
    private final Household home =
            new Household(inbox, backend().get(PersonalTokens.class).create(user.id(), "Test", Access.READ_WRITE, 1));
    private final Script elsewhere = home.scriptOn(server());

    private Relay network;
    private Page page;

    @BeforeEach
    void openTheInbox() throws IOException {
        backend().add(user.id(), inbox, "One");
        network = new Relay(URI.create(server().address()).getPort());
        page = signIn(
                user.name(), desktop().setLocale("fr-FR").setBaseURL("http://127.0.0.1:" + network.port() + "/"), true);
        addElsewhere("Two");
        assertTitles(page, "One", "Two");
    }

    @AfterEach
    void forgetTheFailedRequests() throws IOException {
        page.context().close();
        network.close();
        complaints.removeIf(complaint -> complaint.matches("(?s).*(net::ERR_|WebSocket|Heartbeat exception).*"));
    }

    @Test
    void whatIsDoneOfflineIsSavedOnceAndWhatOthersDidAppears() throws IOException {
        goOffline();
        checkbox(page, "One").click();
        add(page, "Four");
        add(page, "Five");
        addElsewhere("Three");

        assertToldOfTheLoss();
        goOnline();

        assertTitles(page, "One", "Two", "Three", "Four", "Five");
        assertThat(checkbox(page, "One")).isChecked();
        assertThat(page.locator(".task.done")).hasCount(1);
        assertThat(banner()).not().containsText("perdue");
        page.reload();
        assertTitles(page, "One", "Two", "Three", "Four", "Five");
        add(page, "Six");
        assertThat(checkbox(page, "Six")).isVisible();
        assertThat(page.locator(".toast")).hasCount(0);
    }

    @Test
    void aTaskWhoseReplyWasLostIsNotAddedTwice() throws IOException {
        // A page sends one request at a time, so the one that reports the typing must not be the one that hangs.
        page.waitForResponse(
                reply -> sent(reply.request()).contains("Three"),
                () -> entry(page).fill("Three"));
        awaitAnswers();
        network.loseReplies();
        entry(page).press("Enter");
        await().atMost(Duration.ofSeconds(30))
                .until(() -> home.titles(elsewhere).contains("Three"));
        add(page, "Five");
        addElsewhere("Four");
        network.cut();

        assertToldOfTheLoss();
        network.mend();

        assertTitles(page, "One", "Two", "Three", "Four", "Five");
        then(home.titles(elsewhere)).containsExactly("One", "Two", "Three", "Four", "Five");
    }

    @Test
    void aChangePushedIntoADeadConnectionAppearsWithoutTheUsersDoingAnything() throws IOException {
        Page witness = signIn(user);
        network.silence();
        addElsewhere("Three");
        assertTitles(witness, "One", "Two", "Three");

        network.mend();

        assertTitles(page, "One", "Two", "Three");
        addElsewhere("Four");
        assertTitles(page, "One", "Two", "Three", "Four");
    }

    @Test
    void ifTheServerHasForgottenThePageWhatNeverArrivedIsNamed() throws IOException {
        goOffline();
        checkbox(page, "One").click();
        add(page, "Three");
        // As after a restart, or an hour offline.
        page.context().addCookies(List.of(new Cookie("JSESSIONID", "forgotten").setUrl(page.url())));
        page.onDialog(leaving -> leaving.accept());

        goOnline();

        assertThat(toast(page, "peut-être pas arrivé au serveur")).containsText(new String[] {"One", "Three"});
        assertTitles(page, "One", "Two");
        assertThat(checkbox(page, "One")).not().isChecked();
        complaints.removeIf(complaint -> complaint.contains("403"));
    }

    @Test
    void closingTheTabWithUnsentChangesAsksFirst() throws IOException {
        List<String> asked = new ArrayList<>();
        page.onDialog(question -> {
            asked.add(question.type());
            question.dismiss();
        });
        goOffline();
        add(page, "Three");

        page.close(new Page.CloseOptions().setRunBeforeUnload(true));

        page.waitForCondition(() -> asked.contains("beforeunload"));
        goOnline();
        assertTitles(page, "One", "Two", "Three");
    }

    @Test
    void leavingIsQuestionedAlsoWhileTheBrowserIsStillTryingToSend() throws IOException {
        goOffline();
        Object questioned = checkbox(page, "One").evaluate("""
                box => {
                  box.click();
                  Vaadin.connectionState.state = 'loading';
                  return !dispatchEvent(new Event('beforeunload', {cancelable: true}));
                }""");
        then(questioned).isEqualTo(true);
    }

    @Test
    void aTickAndTheQuestionWhetherItArrivedShareOneRequest() {
        awaitAnswers();
        List<String> requests = new ArrayList<>();
        page.onRequest(request -> requests.add(sent(request)));

        checkbox(page, "One").click();

        assertThat(page.locator("[data-confirmed='1']")).hasCount(1);
        assertThat(page.locator(".task.done")).hasCount(1);
        then(requests)
                .filteredOn(body -> body.contains("confirm-edits"))
                .singleElement(STRING)
                .contains("\"checked\"");
    }

    private static String sent(Request request) {
        return Objects.toString(request.postData(), "");
    }

    private void awaitAnswers() {
        page.waitForFunction("Object.values(Vaadin.Flow.clients).every(client => !client.isActive?.())");
    }

    private void goOffline() throws IOException {
        page.context().setOffline(true);
        network.cut();
        assertThat(banner()).containsText("Connexion perdue");
    }

    private void goOnline() throws IOException {
        network.mend();
        page.context().setOffline(false);
    }

    /** Vaadin would fold its banner into a thin line after two seconds. */
    private void assertToldOfTheLoss() {
        assertThat(banner()).containsText("Connexion perdue");
        assertThat(page.locator("vaadin-connection-indicator[expanded]")).hasCount(0);
        page.waitForFunction("document.querySelector('.v-status-message').getAnimations().length === 0");
        then(banner().boundingBox().height).isGreaterThan(20);
    }

    private Locator banner() {
        return page.locator(".v-status-message");
    }

    private void addElsewhere(String title) {
        elsewhere.post(home.tasks(), "{'title':'" + title + "'}").expect(201);
    }
}
