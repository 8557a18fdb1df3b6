package app.canopy.testing.wire;

import java.net.URI;
import java.net.http.WebSocket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A tab's push connection: Atmosphere's messages, each led by its length, over a WebSocket. */
final class PushSocket implements WebSocket.Listener {
    private final StringBuilder unread = new StringBuilder();
    private final CompletableFuture<Void> greeted = new CompletableFuture<>();
    private final Consumer<String> onMessage;
    private final WebSocket socket;
    private volatile boolean stalled;
    private volatile boolean open = true;

    PushSocket(Visitor browser, int tab, String pushId, int lastSeen, Consumer<String> onMessage) {
        this.onMessage = onMessage;
        URI address = URI.create(browser.root.toString().replaceFirst("^http", "ws") + "VAADIN/push?v-r=push&v-uiId="
                + tab + "&v-pushId=" + pushId + "&X-Atmosphere-tracking-id=0&X-Atmosphere-Framework=4.0.1"
                + "&X-Atmosphere-Transport=websocket&X-Atmosphere-TrackMessageSize=true&X-atmo-protocol=true"
                + "&X-Vaadin-LastSeenServerSyncId=" + lastSeen);
        socket = Visitor.HTTP
                .newWebSocketBuilder()
                .header("Cookie", browser.cookieHeader())
                .buildAsync(address, this)
                .thenCombine(greeted, (connected, nothing) -> connected)
                .orTimeout(Visitor.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        unread.append(part);
        for (int bar = unread.indexOf("|"); bar > 0; bar = unread.indexOf("|")) {
            int end = bar + 1 + Integer.parseInt(unread.substring(0, bar).strip());
            if (unread.length() < end) {
                break;
            }
            String message = unread.substring(bar + 1, end);
            unread.delete(0, end);
            if (message.startsWith("{")) {
                onMessage.accept(message);
            } else {
                greeted.complete(null);
            }
        }
        if (!stalled) {
            from.request(1);
        }
        return null;
    }

    @Override
    public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
        open = false;
        return null;
    }

    @Override
    public void onError(WebSocket from, Throwable error) {
        open = false;
    }

    boolean isOpen() {
        return open;
    }

    void setStalled(boolean stalled) {
        this.stalled = stalled;
        if (!stalled) {
            socket.request(1);
        }
    }

    void close() {
        socket.sendClose(WebSocket.NORMAL_CLOSURE, "")
                .orTimeout(Visitor.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .exceptionally(alreadyClosed -> socket)
                .join();
    }

    void abort() {
        socket.abort();
    }
}
