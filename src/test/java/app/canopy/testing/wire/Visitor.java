package app.canopy.testing.wire;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpCookie;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;

/** A browser reduced to its requests and cookies. It follows no redirect. */
public final class Visitor {
    /** Replies are handed on by the thread that reads them, which keeps the client's share of a round trip small. */
    static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .executor(Runnable::run)
            .build();

    static final Duration PATIENCE = Duration.ofMinutes(1);

    public final Map<String, String> cookies = new ConcurrentHashMap<>();
    public final Map<String, String> headers = new HashMap<>();
    final URI root;

    /** The address ends in a slash. */
    public Visitor(URI root) {
        this.root = root;
    }

    public HttpResponse<String> get(String path) {
        return send(HttpRequest.newBuilder(root.resolve(path)));
    }

    public HttpResponse<String> post(String path, Map<String, String> form) {
        return send(HttpRequest.newBuilder(root.resolve(path))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form.entrySet().stream()
                        .map(field ->
                                field.getKey() + "=" + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8))
                        .collect(Collectors.joining("&")))));
    }

    public String csrfToken() {
        return Jsoup.parse(get("login").body()).select("meta[name=_csrf]").attr("content");
    }

    /** Takes further fields as name, value, name, value. */
    public HttpResponse<String> signIn(String username, String password, String... more) {
        var form = new HashMap<>(Map.of("username", username, "password", password, "_csrf", csrfToken()));
        for (int index = 0; index < more.length; index += 2) {
            form.put(more[index], more[index + 1]);
        }
        return post("login", form);
    }

    public boolean isSignedIn() {
        return get("settings").statusCode() == 200;
    }

    public String target(HttpResponse<?> redirect) {
        return root.resolve(redirect.headers().firstValue("Location").orElseThrow())
                .toString()
                .replace(root.toString(), "/");
    }

    /** Opens a page in a new tab, with its push connection. */
    public WireTab open(String path) {
        return new WireTab(this, path);
    }

    String cookieHeader() {
        return cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; "));
    }

    private HttpResponse<String> send(HttpRequest.Builder request) {
        return send(request, HttpResponse.BodyHandlers.ofString());
    }

    <T> HttpResponse<T> send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body) {
        headers.forEach(request::header);
        if (!cookies.isEmpty()) {
            request.header("Cookie", cookieHeader());
        }
        HttpResponse<T> response;
        try {
            response = HTTP.send(request.timeout(PATIENCE).build(), body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
        response.headers().allValues("Set-Cookie").stream()
                .flatMap(header -> HttpCookie.parse(header).stream())
                .forEach(cookie -> cookies.compute(
                        cookie.getName(), (name, old) -> cookie.getValue().isEmpty() ? null : cookie.getValue()));
        return response;
    }
}
