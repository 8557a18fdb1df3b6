package app.canopy.list.idempotency;

import java.util.UUID;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** The content of a {@link ReplyPart}, as it is kept. */
public final class StoredPart {
    /** Lenient, since a later version may read it. */
    private static final JsonMapper JSON = JsonMapper.builder()
            .disable(
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                    DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    final UUID list;
    private final String json;

    StoredPart(UUID list, String json) {
        this.list = list;
        this.json = json;
    }

    static String jsonOf(ReplyPart part) {
        return JSON.writeValueAsString(part.content());
    }

    public <T extends Record> T as(Class<T> type) {
        return JSON.readValue(json, type);
    }
}
