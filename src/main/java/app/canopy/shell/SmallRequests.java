package app.canopy.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.communication.UidlRequestHandler;
import java.io.IOException;
import java.util.Optional;

/**
 * Handles a page's events when they are short, as nearly all are. Vaadin's own handler, which gets the rest, allocates
 * 192 KB to read any of them: almost half of a tick's garbage.
 */
final class SmallRequests extends UidlRequestHandler {

    private static final int MAX_BYTES = 8192;

    @Override
    public boolean handleRequest(VaadinSession session, VaadinRequest request, VaadinResponse response)
            throws IOException {
        int length = request.getContentLength();
        if (length < 0 || length > MAX_BYTES || !canHandleRequest(request)) {
            return false;
        }
        // A slow browser must not hold the session, so reading and writing happen outside its lock.
        String body = new String(request.getInputStream().readNBytes(length), UTF_8);
        Optional<ResponseWriter> reply;
        session.lock();
        try {
            reply = synchronizedHandleRequest(session, request, response, body);
        } finally {
            session.unlock();
        }
        reply.orElseThrow().writeResponse();
        return true;
    }
}
