package app.canopy.testing.wire;

import com.vaadin.flow.internal.nodefeature.NodeFeatures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A browser tab without the browser. It speaks Vaadin's protocol as the client does, with events by HTTP and push by
 * WebSocket, and keeps the page's tree. It runs no script. One thread at a time may act in it.
 */
public final class WireTab implements AutoCloseable {
    private static final JsonMapper JSON = JsonMapper.shared();

    /** From sending a request to the last byte of its reply, and the size of that reply as it was sent. */
    public record Trip(long startedAt, long nanos, int bytes) {}

    private final Visitor browser;
    private final WirePage page = new WirePage();
    private final Map<Integer, JsonNode> early = new HashMap<>();
    private final Lock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private final int id;
    private final String csrfToken;
    private final PushSocket push;
    private int syncId = -1;
    private int clientId;
    private long pushedAt;
    private JsonNode failure;

    WireTab(Visitor browser, String path) {
        this.browser = browser;
        URI place = URI.create(path);
        if (browser.get(path).statusCode() != 200) {
            throw new IllegalStateException("The page /" + path + " was refused");
        }
        JsonNode config = JSON.readTree(browser.get("?v-r=init&location=" + encoded(place.getPath()) + "&query="
                                + encoded(Objects.toString(place.getRawQuery(), ""))
                                + "&v-sh=800&v-sw=1280&v-wh=800&v-ww=1280&v-bh=800&v-bw=1280&v-tzo=0&v-dstd=0&v-rtzo=0"
                                + "&v-dston=false&v-tzid=UTC&v-td=false&v-pr=1&v-curdate=" + System.currentTimeMillis()
                                + "&v-wn=" + UUID.randomUUID())
                        .body())
                .path("appConfig");
        JsonNode first = config.path("uidl");
        id = config.path("v-uiId").asInt();
        csrfToken = first.path("Vaadin-Security-Key").asString();
        receive(first, false);
        push = new PushSocket(
                browser,
                id,
                first.path("Vaadin-Push-ID").asString(),
                syncId,
                message -> receive(JSON.readTree(message), true));
        navigate(place, "");
    }

    /** Follows a link. */
    public Trip navigate(String path) {
        return navigate(URI.create(path), "client");
    }

    public Trip click(WireNode button) {
        return fire(button, "click", Map.of());
    }

    /** Ticks or unticks a checkbox. {@code along} are calls that a script would add to the same request. */
    public Trip toggle(WireNode checkbox, List<Map<String, ?>> along) {
        boolean checked = !read(body -> checkbox.isChecked());
        return set(
                checkbox, "checked", checked, checkbox.events.contains("change") ? "change" : "checked-changed", along);
    }

    public Trip toggle(WireNode checkbox) {
        return toggle(checkbox, List.of());
    }

    /** Replaces the text of a field that reports it while it is typed. */
    public Trip type(WireNode field, String text) {
        return set(field, "value", text, "input", List.of());
    }

    public Trip fire(WireNode node, String event, Map<String, ?> data) {
        return send(List.of(event(node, event, data)));
    }

    /** Reads the page while no message is being applied. */
    public <T> T read(Function<WireNode, T> fromBody) {
        lock.lock();
        try {
            return fromBody.apply(page.body());
        } finally {
            lock.unlock();
        }
    }

    public List<WireNode> all(Predicate<WireNode> which) {
        return read(body -> body.shown().filter(which).toList());
    }

    public Optional<WireNode> find(String tag, String name) {
        return all(node -> node.tag.equals(tag) && node.name().equals(name)).stream()
                .findFirst();
    }

    public String text() {
        return read(WireNode::text);
    }

    /** Waits until the page passes a test, and gives the {@link System#nanoTime} at which the latest push came. */
    public long await(Predicate<WireNode> test) {
        lock.lock();
        try {
            long left = Visitor.PATIENCE.toNanos();
            while (failure == null && !test.test(page.body())) {
                if (left <= 0) {
                    throw new IllegalStateException("The page did not change as expected. It says: " + text());
                }
                left = changed.awaitNanos(left);
            }
            if (failure != null) {
                throw new IllegalStateException("The server gave up on this tab: " + failure);
            }
            return pushedAt;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } finally {
            lock.unlock();
        }
    }

    /** Sends the events that web components fire when the server sets their properties. Each action ends with this. */
    public void echo() {
        List<Map<String, ?>> events = read(body -> page.takeEchoes()).stream()
                .<Map<String, ?>>map(echo -> event(echo.node(), echo.event(), Map.of()))
                .toList();
        if (!events.isEmpty()) {
            send(events);
        }
    }

    public void heartbeat() {
        int status = browser.post("?v-r=heartbeat&v-uiId=" + id, Map.of()).statusCode();
        if (status != 200) {
            throw new IllegalStateException("A heartbeat was answered with " + status);
        }
    }

    public boolean isConnected() {
        return push.isOpen();
    }

    /** A stalled tab reads nothing more from its push connection, as when a laptop's lid closes. */
    public void setStalled(boolean stalled) {
        push.setStalled(stalled);
    }

    /** Goes without a word, as when the browser crashes. */
    public void vanish() {
        push.abort();
    }

    /** Says goodbye as a browser does. */
    @Override
    public void close() {
        post(Map.of("csrfToken", csrfToken, "rpc", List.of(), "UNLOAD", true));
        push.close();
    }

    private Trip navigate(URI place, String trigger) {
        return fire(
                read(body -> body),
                "ui-navigate",
                Map.of(
                        "route", place.getPath(),
                        "query", Objects.toString(place.getRawQuery(), ""),
                        "appShellTitle", "",
                        "historyState", Map.of("idx", 0),
                        "trigger", trigger));
    }

    private Trip set(WireNode node, String property, Object value, String event, List<Map<String, ?>> along) {
        read(body -> Optional.ofNullable(node.properties.put(property, value.toString())));
        return send(Stream.<Map<String, ?>>concat(
                        along.stream(),
                        Stream.of(
                                Map.of(
                                        "type",
                                        "mSync",
                                        "node",
                                        node.id,
                                        "feature",
                                        NodeFeatures.ELEMENT_PROPERTIES,
                                        "property",
                                        property,
                                        "value",
                                        value),
                                event(
                                        node,
                                        event,
                                        event.equals("input") ? Map.of("1", 1, "for", "trailing") : Map.of())))
                .toList());
    }

    public static Map<String, ?> event(WireNode node, String event, Map<String, ?> data) {
        return Map.of("type", "event", "node", node.id, "event", event, "data", data);
    }

    /** Sends several calls in one request. */
    public Trip send(List<Map<String, ?>> calls) {
        Map<String, ?> request =
                read(body -> Map.of("csrfToken", csrfToken, "rpc", calls, "syncId", syncId, "clientId", clientId++));
        long start = System.nanoTime();
        HttpResponse<byte[]> response = post(request);
        var trip = new Trip(start, System.nanoTime() - start, response.body().length);
        if (response.statusCode() != 200) {
            throw new IllegalStateException("An event was answered with " + response.statusCode());
        }
        JsonNode reply = JSON.readTree(unpacked(response));
        receive(reply, false);
        // A push that left the server first may still be on its way.
        await(body -> syncId >= reply.path("syncId").asInt(-1));
        echo();
        return trip;
    }

    private HttpResponse<byte[]> post(Map<String, ?> message) {
        return browser.send(
                HttpRequest.newBuilder(browser.root.resolve("?v-r=uidl&v-uiId=" + id))
                        .header("Content-Type", "application/json; charset=UTF-8")
                        .header("Accept-Encoding", "gzip")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(message))),
                HttpResponse.BodyHandlers.ofByteArray());
    }

    /** Replies and pushes share one numbering, and count in that order. */
    private void receive(JsonNode message, boolean pushed) {
        long now = System.nanoTime();
        lock.lock();
        try {
            if (message.path("meta").has("appError") || message.path("meta").has("sessionExpired")) {
                failure = message.path("meta");
            }
            if (pushed) {
                pushedAt = now;
            }
            early.put(message.path("syncId").asInt(-1), message);
            while (early.containsKey(syncId + 1)) {
                page.apply(early.remove(++syncId).path("changes"));
            }
            changed.signalAll();
        } finally {
            lock.unlock();
        }
    }

    private static byte[] unpacked(HttpResponse<byte[]> response) {
        if (response.headers().firstValue("Content-Encoding").isEmpty()) {
            return response.body();
        }
        try (var plain = new GZIPInputStream(new ByteArrayInputStream(response.body()))) {
            return plain.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
