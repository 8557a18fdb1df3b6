package app.canopy.api;

import app.canopy.platform.Message;
import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;
import app.canopy.platform.language.Language;
import app.canopy.platform.language.Texts;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.json.ProblemDetailJacksonMixin;
import tools.jackson.databind.json.JsonMapper;

/** A request that is turned down, as RFC 9457 describes it. */
public final class Problem extends RuntimeException {
    private static final Texts ENGLISH = new Texts(Language.ENGLISH);

    private static final JsonMapper JSON = JsonMapper.builder()
            .addMixIn(ProblemDetail.class, ProblemDetailJacksonMixin.class)
            .build();

    private final ProblemDetail body;
    private final transient Map<String, String> headers = new LinkedHashMap<>();

    public Problem(HttpStatus status, String detail) {
        super(detail, null, false, false);
        body = ProblemDetail.forStatusAndDetail(status, detail);
        // Spring leaves out a type that is not set.
        body.setType(URI.create("about:blank"));
        if (status == HttpStatus.UNAUTHORIZED) {
            headers.put(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
    }

    /** For a field of the body or a parameter of the query. */
    public static Problem at(String field, String detail) {
        String name = TypedText.start(TypedText.line(field), 100);
        return new Problem(HttpStatus.BAD_REQUEST, name + ": " + detail).with("field", name);
    }

    public static Problem of(Refusal refusal) {
        Message reason = refusal.reason();
        HttpStatus status = switch (refusal.kind()) {
            case INVALID -> HttpStatus.BAD_REQUEST;
            case CONFLICT -> HttpStatus.CONFLICT;
            case MISMATCH -> HttpStatus.UNPROCESSABLE_CONTENT;
            case THROTTLED -> HttpStatus.TOO_MANY_REQUESTS;
            case FORBIDDEN -> HttpStatus.FORBIDDEN;
            case NOT_FOUND -> HttpStatus.NOT_FOUND;
        };
        Problem problem = of(status, reason);
        return refusal.kind() == Refusal.Kind.THROTTLED
                ? problem.retryAfter(
                        Duration.ofMinutes(((Number) reason.arguments().getFirst()).longValue()))
                : problem;
    }

    public static Problem of(HttpStatus status, Message reason) {
        return new Problem(status, inEnglish(reason)).with("code", reason.key());
    }

    public static String inEnglish(Message message) {
        return ENGLISH.get(message);
    }

    /** Runs a service call. Bad input is blamed on the field that {@code fields} has for the first word of its key. */
    public static <T> T naming(Map<String, String> fields, Supplier<T> call) {
        try {
            return call.get();
        } catch (Refusal refusal) {
            String key = refusal.reason().key();
            String field = fields.get(key.replaceFirst("\\..*", ""));
            if (field == null || refusal.kind() != Refusal.Kind.INVALID) {
                throw refusal;
            }
            throw at(field, inEnglish(refusal.reason())).with("code", key);
        }
    }

    public Problem with(String member, Object value) {
        body.setProperty(member, value);
        return this;
    }

    public Problem retryAfter(Duration wait) {
        headers.put(HttpHeaders.RETRY_AFTER, String.valueOf(Math.max(1, Math.ceilDiv(wait.toMillis(), 1000))));
        return this;
    }

    public void send(HttpServletRequest request, HttpServletResponse response) throws IOException {
        body.setInstance(URI.create(request.getRequestURI()));
        response.resetBuffer();
        response.setStatus(body.getStatus());
        headers.forEach(response::setHeader);
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(JSON.writeValueAsBytes(body));
    }
}
