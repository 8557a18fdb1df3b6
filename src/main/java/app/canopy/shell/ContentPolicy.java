package app.canopy.shell;

import app.canopy.platform.Secrets;
import com.vaadin.flow.server.communication.IndexHtmlResponse;

/**
 * The Content Security Policy of a page. Vaadin runs the scripts that the server sends through {@code new Function}, and
 * its components write style elements and attributes; nothing else is loosened.
 */
public final class ContentPolicy {
    private ContentPolicy() {}

    public static void apply(IndexHtmlResponse page) {
        String nonce = Secrets.newToken();
        page.getDocument().select("script").attr("nonce", nonce);
        page.getVaadinResponse().setHeader("Cache-Control", "no-store");
        page.getVaadinResponse()
                .setHeader(
                        "Content-Security-Policy",
                        "default-src 'none'; script-src 'self' 'nonce-" + nonce + "' 'unsafe-eval'; "
                                + "style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self' data:; connect-src 'self'; "
                                + "base-uri 'self'; form-action 'self'; frame-ancestors 'none'");
    }
}
