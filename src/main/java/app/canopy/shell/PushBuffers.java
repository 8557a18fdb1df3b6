package app.canopy.shell;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.ServletContext;
import java.util.Collections;
import org.atmosphere.cpr.ApplicationConfig;
import org.atmosphere.cpr.AtmosphereFramework;
import org.springframework.boot.web.server.servlet.context.ServletWebServerInitializedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Vaadin has Atmosphere keep 48 KB per tab for messages that come in by WebSocket, though browsers send none that way. */
@Component
class PushBuffers {

    /** The size is read again for each connection, and a buffer grows if it has to. */
    @EventListener
    void shrink(ServletWebServerInitializedEvent started) {
        ServletContext context = requireNonNull(started.getApplicationContext().getServletContext());
        for (String attribute : Collections.list(context.getAttributeNames())) {
            if (context.getAttribute(attribute) instanceof AtmosphereFramework push) {
                push.addInitParameter(ApplicationConfig.WEBSOCKET_BUFFER_SIZE, "256");
            }
        }
    }
}
