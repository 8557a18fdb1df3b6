package app.canopy.shell;

import app.canopy.platform.language.Language;
import app.canopy.platform.language.Texts;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.CustomizedSystemMessages;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.SystemMessages;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.communication.IndexHtmlResponse;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Hooks into Vaadin for what comes before any provider: scripts, system messages and uncaught errors. */
@org.springframework.stereotype.Component
class VaadinSetup implements VaadinServiceInitListener {
    /** Added here because Vaadin needs Node to build a project whose index.html differs from its own. */
    private final List<String> scripts;

    /** Keeps browsers from using the scripts of an earlier version. */
    private final long started;

    VaadinSetup(Plugins plugins, Clock clock) {
        this.scripts = Stream.concat(
                        Stream.of("navigation", "page", "connection", "keys"),
                        plugins.collect(Plugin::scripts).stream())
                .toList();
        this.started = clock.millis();
    }

    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.addIndexHtmlRequestListener(this::addScripts);
        event.getSource().addUIInitListener(init -> echoAddresses(init.getUI()));
        event.getSource().setSystemMessagesProvider(info -> systemMessages(info.getLocale()));
        event.getSource().addSessionInitListener(init -> init.getSession().setErrorHandler(new UncaughtErrors()));
    }

    /** Lets navigation.js tell an address that belongs to a view which the user has left from one for the new view. */
    private static void echoAddresses(UI ui) {
        ui.getElement()
                .addEventListener(
                        "address-asked", asked -> ui.getPage().executeJs("dispatchEvent(new Event('address-heard'))"))
                .allowInert();
    }

    private void addScripts(IndexHtmlResponse page) {
        // Before Vaadin's, since navigation.js has to hear of Back and Forward first.
        Element vaadin = page.getDocument().expectFirst("script[type=module][src]");
        for (String script : scripts) {
            vaadin.before(
                    new Element("script").attr("defer", true).attr("src", "scripts/" + script + ".js?" + started));
        }
        ContentPolicy.apply(page);
    }

    private static SystemMessages systemMessages(Locale locale) {
        var texts = new Texts(Language.bestFor(List.of(locale)));
        var messages = new CustomizedSystemMessages();
        messages.setInternalErrorCaption(texts.get("system.error.title"));
        messages.setInternalErrorMessage(texts.get("system.error.text"));
        messages.setCookiesDisabledCaption(texts.get("system.cookies.title"));
        messages.setCookiesDisabledMessage(texts.get("system.cookies.text"));
        messages.setSyncErrorCaption(texts.get("system.error.title"));
        messages.setSyncErrorMessage(texts.get("system.error.text"));
        return messages;
    }
}
