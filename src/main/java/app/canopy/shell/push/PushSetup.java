package app.canopy.shell.push;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.ServletContext;
import java.util.Collections;
import java.util.regex.Pattern;
import org.atmosphere.cache.BroadcastMessage;
import org.atmosphere.cpr.ApplicationConfig;
import org.atmosphere.cpr.AtmosphereFramework;
import org.springframework.boot.web.server.servlet.context.ServletWebServerInitializedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Changes to Atmosphere, for which Vaadin has no settings. */
@Component
class PushSetup {

    private static final Pattern FRAMED = Pattern.compile("\\d+\\|");

    @EventListener
    void adjust(ServletWebServerInitializedEvent started) {
        ServletContext context = requireNonNull(started.getApplicationContext().getServletContext());
        for (String attribute : Collections.list(context.getAttributeNames())) {
            if (context.getAttribute(attribute) instanceof AtmosphereFramework push) {
                // It would keep 48 KB per tab for incoming messages, though browsers send theirs by HTTP.
                push.addInitParameter(ApplicationConfig.WEBSOCKET_BUFFER_SIZE, "256");
                push.getAtmosphereHandlers()
                        .values()
                        .forEach(handler -> handler.broadcaster
                                .getBroadcasterConfig()
                                .getBroadcasterCache()
                                .inspector(PushSetup::mayBeSentAgain));
            }
        }
    }

    /**
     * A failed write is cached with its length in front, and would get a second one, on which the browser stops listening.
     * Without it the browser sees a gap in the numbering, and asks for the page again.
     */
    private static boolean mayBeSentAgain(BroadcastMessage cached) {
        return !(cached.message() instanceof String text && FRAMED.matcher(text).lookingAt());
    }
}
