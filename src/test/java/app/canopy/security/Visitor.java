package app.canopy.security;

import app.canopy.testing.LocalServer;
import java.net.HttpCookie;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;

/** A browser reduced to its requests and cookies. It follows no redirect. */
final class Visitor {
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    final Map<String, String> cookies = new ConcurrentHashMap<>();
    final Map<String, String> headers = new HashMap<>();
    private final URI root;

    Visitor(LocalServer server) {
        root = server.root;
    }

    HttpResponse<String> get(String path) {
        return send(HttpRequest.newBuilder(root.resolve(path)));
    }

    HttpResponse<String> post(String path, Map<String, String> form) {
        return send(HttpRequest.newBuilder(root.resolve(path))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form.entrySet().stream()
                        .map(field ->
                                field.getKey() + "=" + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8))
                        .collect(Collectors.joining("&")))));
    }

    String csrfToken() {
        return Jsoup.parse(get("login").body()).select("meta[name=_csrf]").attr("content");
    }

    /** Takes further fields as name, value, name, value. */
    HttpResponse<String> signIn(String username, String password, String... more) {
        var form = new HashMap<>(Map.of("username", username, "password", password, "_csrf", csrfToken()));
        for (int index = 0; index < more.length; index += 2) {
            form.put(more[index], more[index + 1]);
        }
        return post("login", form);
    }

    boolean isSignedIn() {
        return get("settings").statusCode() == 200;
    }

    String target(HttpResponse<?> redirect) {
        return root.resolve(redirect.headers().firstValue("Location").orElseThrow())
                .toString()
                .replace(root.toString(), "/");
    }

    private HttpResponse<String> send(HttpRequest.Builder request) {
        headers.forEach(request::header);
        if (!cookies.isEmpty()) {
            request.header(
                    "Cookie", cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
        }
        HttpResponse<String> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        response.headers().allValues("Set-Cookie").stream()
                .flatMap(header -> HttpCookie.parse(header).stream())
                .forEach(cookie -> cookies.compute(
                        cookie.getName(), (name, old) -> cookie.getValue().isEmpty() ? null : cookie.getValue()));
        return response;
    }
}
