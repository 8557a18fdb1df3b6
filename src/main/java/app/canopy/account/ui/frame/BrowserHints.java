package app.canopy.account.ui.frame;

import app.canopy.account.Preferences;
import app.canopy.account.Scheme;
import app.canopy.platform.language.Language;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinRequest;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a browser tells about its user before they sign in.
 *
 * @param remembered the scheme and language last used here, from a cookie
 */
record BrowserHints(Preferences remembered, List<Locale> wishes, ZoneId zone) {
    private static final String COOKIE = "canopy-preferences";

    static BrowserHints current() {
        VaadinRequest request = VaadinRequest.getCurrent();
        ZoneId zone =
                zoneNamed(UI.getCurrent().getPage().getExtendedClientDetails().getTimeZoneId());
        return request == null
                ? new BrowserHints(Preferences.DEFAULT, List.of(), zone)
                : new BrowserHints(rememberedIn(request), wishesIn(request), zone);
    }

    /** A browser that names no language gets English, not the server's own. */
    static List<Locale> wishesIn(VaadinRequest request) {
        return request.getHeader("Accept-Language") == null ? List.of() : Collections.list(request.getLocales());
    }

    static Preferences rememberedIn(VaadinRequest request) {
        return Stream.ofNullable(request.getCookies())
                .flatMap(Stream::of)
                .filter(cookie -> cookie.getName().equals(COOKIE))
                .findFirst()
                .map(cookie -> parse(cookie.getValue()))
                .orElse(Preferences.DEFAULT);
    }

    /** Set by a script, because a change may arrive by push, which has no response to carry a cookie. */
    static void remember(UI ui, Preferences preferences) {
        String value = preferences.scheme() + "."
                + preferences.language().map(Language::code).orElse("");
        ui.getPage().executeJs("Canopy.remember($0, $1)", COOKIE, value);
    }

    private static Preferences parse(String value) {
        Scheme scheme = Stream.of(Scheme.values())
                .filter(candidate -> value.startsWith(candidate + "."))
                .findFirst()
                .orElse(Scheme.SYSTEM);
        return Preferences.DEFAULT
                .withScheme(scheme)
                .withLanguage(Language.withCode(value.substring(value.indexOf('.') + 1)));
    }

    private static ZoneId zoneNamed(@Nullable String id) {
        return ZoneId.of(id != null && ZoneId.getAvailableZoneIds().contains(id) ? id : "UTC");
    }
}
