package app.canopy;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import app.canopy.testing.Backend;
import app.canopy.testing.BrowserTest;
import app.canopy.testing.CanopyJar;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OperatorIT extends BrowserTest {
    private static final Pattern LINK = Pattern.compile("(http\\S+token=\\S+)");

    @TempDir
    Path folder;

    @Test
    void aFirstRunLeadsFromThePrintedLinkToTasksThatSurviveARestart() throws IOException {
        Page page;
        String address;
        try (var jar = CanopyJar.asShipped(folder)) {
            address = jar.address();
            page = open(desktop().setBaseURL(address));
            page.navigate(jar.awaitLog(LINK));
            page.locator("input[name=username]").fill("ada");
            page.locator("input[name=password]").fill(Backend.PASSWORD);
            assertAccessible(page);
            button(page, "Create account").click();
            page.getByLabel("Keep me signed in").check();
            submitLogin(page, "ada", Backend.PASSWORD);
            named(page, AriaRole.TEXTBOX, "New task").fill("Water the plants");
            page.keyboard().press("Enter");
            assertThat(named(page, AriaRole.CHECKBOX, "Water the plants")).isVisible();
            page.navigate("about:blank");
            then(jar.log().lines()).hasSize(3).allMatch(line -> line.contains("INFO"));
        }
        try (var jar =
                new CanopyJar(folder, "--server.port=" + URI.create(address).getPort())) {
            page.navigate(jar.address());

            assertThat(named(page, AriaRole.CHECKBOX, "Water the plants")).isVisible();
            then(jar.log()).doesNotContain("token");
            page.navigate("about:blank");
        }
    }

    @Test
    void aLockedOutAdminIsRecoveredOnTheServerAndThenWarnedBeforeATimeOut() throws IOException {
        try (var jar = new CanopyJar(
                folder,
                "--canopy.admin.username=ada",
                "--canopy.admin.password=forgotten otter plinth",
                "--canopy.session.idle-timeout=24s")) {
            Page page = open(desktop().setBaseURL(jar.address()));
            try (var command = CanopyJar.asShipped(
                    folder,
                    "recover-admin",
                    "ada",
                    "--server.port=" + URI.create(jar.address()).getPort())) {
                then(command.awaitExit()).isZero();
                page.navigate(command.awaitLog(LINK));
            }
            page.locator("input[name=password]").fill(Backend.PASSWORD);
            page.keyboard().press("Enter");
            assertThat(page.locator("h1")).hasText("Sign in");
            submitLogin(page, "ada", Backend.PASSWORD);
            named(page, AriaRole.LINK, "Upcoming").click();

            assertThat(button(page, "Stay signed in")).isVisible();
            assertThat(page.locator("h1")).hasText("Sign in");
            assertThat(page.getByText("You were signed out.")).isVisible();
            submitLogin(page, "ada", Backend.PASSWORD);
            assertThat(page.locator("h1")).hasText("Upcoming");
            then(jar.log()).doesNotContain("otter", Backend.PASSWORD, "token=", "ERROR", "WARN");
            page.navigate("about:blank");
        }
    }

    @Test
    void aBusyPortGivesOnePlainMessage() throws IOException {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertFailsWith("port " + taken.getLocalPort() + " is in use", "--server.port=" + taken.getLocalPort());
        }
    }

    @Test
    void anUnwritableDataFolderGivesOnePlainMessage() throws IOException {
        Path file = Files.createFile(folder.resolve("a-file"));

        assertFailsWith("is not writable", "--canopy.data-dir=" + file.resolve("data"));
    }

    @Test
    void aSettingThatCannotBeReadGivesOnePlainMessage() throws IOException {
        assertFailsWith("canopy.session.idle-timeout", "--canopy.session.idle-timeout=soon");
    }

    private void assertFailsWith(String message, String setting) throws IOException {
        try (var jar = new CanopyJar(folder, setting)) {
            then(jar.awaitExit()).isEqualTo(1);
            then(jar.log().lines())
                    .singleElement()
                    .asString()
                    .startsWith("Canopy cannot start: ")
                    .contains(message);
        }
    }
}
