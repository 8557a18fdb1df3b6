package app.canopy.list.api;

import app.canopy.account.token.Bearer;
import app.canopy.api.Problem;
import app.canopy.list.idempotency.KeyedRequest;
import app.canopy.platform.Secrets;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the header with which a program makes a write safe to send again. */
public final class IdempotencyKey {
    public static final String HEADER = "Idempotency-Key";

    private static final Pattern VALID = Pattern.compile("[ -~]{1," + KeyedRequest.MAX_KEY_LENGTH + "}");

    private IdempotencyKey() {}

    /** Empty if no key was sent. Two requests ask the same if their method, address and {@code bodyDigest} are equal. */
    public static Optional<KeyedRequest> read(
            @Nullable String key, Bearer bearer, HttpServletRequest request, String bodyDigest) {
        if (key == null) {
            return Optional.empty();
        }
        if (!VALID.matcher(key).matches()) {
            throw Problem.at(HEADER, "Send 1 to " + KeyedRequest.MAX_KEY_LENGTH + " printable ASCII characters.");
        }
        String asked = String.join(
                " ",
                request.getMethod(),
                request.getRequestURI(),
                Objects.toString(request.getQueryString(), ""),
                bodyDigest);
        return Optional.of(new KeyedRequest(bearer.id(), key, Secrets.hash(asked)));
    }
}
