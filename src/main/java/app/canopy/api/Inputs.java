package app.canopy.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.canopy.platform.Ids;
import app.canopy.platform.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.time.DateTimeException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the values that come as text. One that cannot be read is a {@link Problem} that names it. */
public final class Inputs {
    private Inputs() {}

    /**
     * The parameters in the address. The servlet's own would take in the body whenever it is labelled as a form, which is
     * how curl labels a file.
     */
    public static Map<String, String> query(HttpServletRequest request, List<String> known) {
        var parameters = new HashMap<String, String>();
        for (String pair : Objects.toString(request.getQueryString(), "").split("&", -1)) {
            if (pair.isEmpty()) {
                continue;
            }
            String[] parts = pair.split("=", 2);
            String name = parts[0];
            if (!known.contains(name)) {
                throw Problem.at(name, "Not a parameter of this call. These are: " + String.join(", ", known) + ".");
            }
            String value = parse(
                    name,
                    parts.length == 2 ? parts[1] : "",
                    text -> URLDecoder.decode(text, UTF_8),
                    "percent-encoded text");
            if (!value.isEmpty() && parameters.put(name, value) != null) {
                throw Problem.at(name, "Send it once.");
            }
        }
        return parameters;
    }

    public static <V> V parse(String field, String text, Function<String, V> reader, String expected) {
        try {
            return reader.apply(text);
        } catch (IllegalArgumentException | DateTimeException unreadable) {
            throw Problem.at(field, "Send " + expected + ".");
        }
    }

    /** Empty for null. */
    public static <V> Optional<V> optional(
            String field, @Nullable String text, Function<String, V> reader, String expected) {
        return Optional.ofNullable(text).map(given -> parse(field, given, reader, expected));
    }

    public static <E extends Enum<E>> E choice(String field, String text, List<E> choices) {
        return choices.stream()
                .filter(choice -> nameOf(choice).equals(text))
                .findFirst()
                .orElseThrow(() -> Problem.at(
                        field,
                        "Send one of: "
                                + String.join(
                                        ", ",
                                        choices.stream().map(Inputs::nameOf).toList()) + "."));
    }

    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** An id in a path that is no id names nothing, like any other. */
    public static UUID id(String text, String goneKey) {
        return Ids.parse(text).orElseThrow(() -> Refusal.notFound(goneKey));
    }
}
