package app.canopy.shell;

import app.canopy.account.Account;
import app.canopy.account.Preferences;
import app.canopy.account.management.AccountService;
import app.canopy.platform.language.Language;
import app.canopy.platform.language.Texts;
import app.canopy.security.BrowserSession;
import app.canopy.security.ContentPolicy;
import com.vaadin.flow.component.page.ColorScheme;
import com.vaadin.flow.server.CustomizedSystemMessages;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.SystemMessages;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.communication.IndexHtmlResponse;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;

/** Hooks into Vaadin for what comes before any provider: the first HTML, system messages and uncaught errors. */
@org.springframework.stereotype.Component
class VaadinSetup implements VaadinServiceInitListener {
    /** Added here because Vaadin needs Node to build a project whose index.html differs from its own. */
    private static final List<String> SCRIPTS = List.of("page", "session", "connection", "entry", "tasks", "keys");

    private final AccountService accounts;

    /** Keeps browsers from using the scripts of an earlier version. */
    private final long started;

    VaadinSetup(AccountService accounts, Clock clock) {
        this.accounts = accounts;
        this.started = clock.millis();
    }

    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.addIndexHtmlRequestListener(this::dress);
        event.getSource().setSystemMessagesProvider(info -> systemMessages(info.getLocale()));
        event.getSource().addSessionInitListener(init -> init.getSession().setErrorHandler(new Failures()));
    }

    /** The scheme is in the first bytes, so the wrong one is never painted. */
    private void dress(IndexHtmlResponse page) {
        VaadinRequest request = page.getVaadinRequest();
        Preferences preferences = BrowserSession.userOf(request.getWrappedSession())
                .map(BrowserSession.User::account)
                .flatMap(this::accountIfReadable)
                .map(Account::preferences)
                .orElseGet(() -> Browser.rememberedIn(request));
        var texts = new Texts(preferences.language().orElseGet(() -> Language.bestFor(Browser.wishesIn(request))));
        ColorScheme.Value scheme = PageSettings.valueOf(preferences.scheme());
        page.getDocument().title(texts.get("app.name"));
        page.getDocument()
                .select("html")
                .attr("lang", texts.language().code())
                .attr("theme", scheme.getThemeValue())
                .attr("style", "color-scheme: " + scheme.getValue());
        PageSettings.attributesOf(preferences.display())
                .forEach(page.getDocument().select("html")::attr);
        page.getDocument().body().prependElement("noscript").text(texts.get("app.needsScript"));
        for (String script : SCRIPTS) {
            page.getDocument()
                    .head()
                    .appendElement("script")
                    .attr("defer", true)
                    .attr("src", "scripts/" + script + ".js?" + started);
        }
        ContentPolicy.apply(page);
    }

    /** Without the database the page must still load, to say what is wrong. */
    private Optional<Account> accountIfReadable(UUID id) {
        try {
            return accounts.own(id);
        } catch (RuntimeException unreadable) {
            return Optional.empty();
        }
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
