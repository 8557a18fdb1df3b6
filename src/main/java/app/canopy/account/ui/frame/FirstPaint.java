package app.canopy.account.ui.frame;

import app.canopy.account.Account;
import app.canopy.account.Preferences;
import app.canopy.account.management.AccountService;
import app.canopy.account.ui.session.BrowserSession;
import app.canopy.platform.language.Language;
import app.canopy.platform.language.Texts;
import com.vaadin.flow.component.page.ColorScheme;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.communication.IndexHtmlResponse;
import java.util.Optional;
import java.util.UUID;

/** Puts the user's language and look into a page's first HTML, which is sent before any provider exists. */
@org.springframework.stereotype.Component
class FirstPaint implements VaadinServiceInitListener {
    private final AccountService accounts;

    FirstPaint(AccountService accounts) {
        this.accounts = accounts;
    }

    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.addIndexHtmlRequestListener(this::applyLook);
    }

    /** The scheme is in the first bytes, so the wrong one is never painted. */
    private void applyLook(IndexHtmlResponse page) {
        VaadinRequest request = page.getVaadinRequest();
        Preferences preferences = BrowserSession.userOf(request.getWrappedSession())
                .map(BrowserSession.User::account)
                .flatMap(this::accountIfReadable)
                .map(Account::preferences)
                .orElseGet(() -> BrowserHints.rememberedIn(request));
        var texts = new Texts(preferences.language().orElseGet(() -> Language.bestFor(BrowserHints.wishesIn(request))));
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
    }

    /** Without the database the page must still load, to say what is wrong. */
    private Optional<Account> accountIfReadable(UUID id) {
        try {
            return accounts.own(id);
        } catch (RuntimeException unreadable) {
            return Optional.empty();
        }
    }
}
