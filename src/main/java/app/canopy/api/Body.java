package app.canopy.api;

import static java.util.Objects.requireNonNull;

import app.canopy.platform.Secrets;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.type.LogicalType;

/**
 * A JSON object, read strictly into a record.
 *
 * @param sent the names of the fields, which tell a null that was sent from one that was left out
 * @param digest the same for the same fields and values, whatever their order and spacing
 */
public record Body<T extends Record>(T fields, Set<String> sent, String digest) {
    /** Room for the longest notes with every character escaped. */
    public static final int MAX_BYTES = 512 * 1024;

    private static final JsonMapper STRICT = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .withCoercionConfig(
                    LogicalType.Textual,
                    text -> text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                            .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                            .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
            .build();

    public static <T extends Record> Body<T> read(HttpServletRequest request, Class<T> shape) throws IOException {
        JsonNode object = objectIn(request);
        var types = new LinkedHashMap<String, Class<?>>();
        for (RecordComponent component : shape.getRecordComponents()) {
            types.put(component.getName(), component.getType());
        }
        for (String name : object.propertyNames()) {
            if (!types.containsKey(name)) {
                throw Problem.at(
                        name, "Not a field that can be sent. These are: " + String.join(", ", types.keySet()) + ".");
            }
        }
        try {
            return new Body<>(STRICT.treeToValue(object, shape), Set.copyOf(object.propertyNames()), digestOf(object));
        } catch (JacksonException wrongType) {
            String name = wrongType.getPath().stream()
                    .findFirst()
                    .map(JacksonException.Reference::getPropertyName)
                    .orElseThrow(() -> wrongType);
            throw Problem.at(name, "Send " + describe(requireNonNull(types.get(name))) + ".");
        }
    }

    public boolean has(String field) {
        return sent.contains(field);
    }

    public static <V> V required(String field, @Nullable V value) {
        if (value == null) {
            throw Problem.at(field, "A value is required.");
        }
        return value;
    }

    /** Jackson's own messages are not passed on, since they quote the body, which may hold a password. */
    private static JsonNode objectIn(HttpServletRequest request) throws IOException {
        String type = Objects.toString(request.getContentType(), MediaType.APPLICATION_JSON_VALUE);
        if (!type.matches("(?i)application/([\\w.-]+\\+)?json\\s*(;.*)?")) {
            throw new Problem(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "Send JSON, with Content-Type: application/json.");
        }
        byte[] bytes = request.getInputStream().readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new Problem(HttpStatus.CONTENT_TOO_LARGE, "A body can be at most " + MAX_BYTES / 1024 + " KB.");
        }
        try {
            JsonNode tree = STRICT.readTree(bytes);
            if (!tree.isObject()) {
                throw new Problem(HttpStatus.BAD_REQUEST, "The body must be a JSON object.");
            }
            return tree;
        } catch (JacksonException | NumberFormatException malformed) {
            throw new Problem(HttpStatus.BAD_REQUEST, "The body is not valid JSON, or has a field twice.");
        }
    }

    private static String digestOf(JsonNode object) {
        return Secrets.hash(
                STRICT.writer().with(JsonNodeFeature.WRITE_PROPERTIES_SORTED).writeValueAsString(object));
    }

    private static String describe(Class<?> type) {
        return switch (type.getSimpleName()) {
            case "String" -> "a string";
            case "Boolean" -> "true or false";
            case "List" -> "an array of strings";
            default -> "a whole number within its limits";
        };
    }
}
