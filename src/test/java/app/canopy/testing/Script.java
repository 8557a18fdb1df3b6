package app.canopy.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A program that calls the API over HTTP. */
public record Script(URI root, String token) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Reply(HttpResponse<String> response) {
        public int status() {
            return response.statusCode();
        }

        public JsonNode json() {
            return JsonMapper.shared().readTree(response.body());
        }

        public String text(String field) {
            return json().path(field).asString();
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        public Reply expect(int status) {
            assertThat(status()).as(response.body()).isEqualTo(status);
            if (status >= 400) {
                assertThat(header("Content-Type")).startsWith("application/problem+json");
                assertThat(json().get("status").asInt()).isEqualTo(status);
                assertThat(text("detail")).isNotBlank();
            }
            return this;
        }
    }

    public Script with(String other) {
        return new Script(root, other);
    }

    public Reply get(String path, String... headers) {
        return send("GET", path, "", headers);
    }

    /** Takes JSON with single quotes, which reads better inside a Java string. */
    public Reply post(String path, String json) {
        return send("POST", path, json.replace('\'', '"'));
    }

    public Reply patch(String path, String json, String... headers) {
        return send("PATCH", path, json.replace('\'', '"'), headers);
    }

    public Reply send(String method, String path, String body, String... headers) {
        var request = HttpRequest.newBuilder(root.resolve("api/v1/" + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .header("Content-Type", "application/json");
        if (!token.isEmpty()) {
            request.header("Authorization", "Bearer " + token);
        }
        for (int index = 0; index < headers.length; index += 2) {
            request.setHeader(headers[index], headers[index + 1]);
        }
        return new Reply(HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join());
    }
}
