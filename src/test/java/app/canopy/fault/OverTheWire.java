package app.canopy.fault;

import app.canopy.platform.feed.ChangeFeed;
import app.canopy.testing.Backend;
import app.canopy.testing.LocalServer;
import app.canopy.testing.wire.Visitor;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinServlet;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.web.servlet.ServletRegistrationBean;

/** The server in this JVM, where a test can see what it keeps of each tab. */
abstract class OverTheWire {
    /** The server's side of each tab, in the order of opening. */
    final List<WeakReference<UI>> pages = new CopyOnWriteArrayList<>();

    LocalServer server;

    @BeforeEach
    final void start(@TempDir Path folder) {
        server = new LocalServer(folder, Clock.systemUTC(), "--server.tomcat.background-processor-delay=1s");
        server.all(ServletRegistrationBean.class).stream()
                .map(registration -> registration.getServlet())
                .filter(VaadinServlet.class::isInstance)
                .map(VaadinServlet.class::cast)
                .findFirst()
                .orElseThrow()
                .getService()
                .addUIInitListener(opened -> pages.add(new WeakReference<>(opened.getUI())));
    }

    @AfterEach
    final void stop() {
        server.close();
    }

    Visitor newBrowser() {
        var browser = new Visitor(server.root);
        browser.signIn("ada", Backend.PASSWORD);
        return browser;
    }

    int subscriptions() {
        return server.get(ChangeFeed.class).listenerCount();
    }

    static ConditionFactory patiently() {
        return Awaitility.await().atMost(Duration.ofMinutes(2));
    }
}
