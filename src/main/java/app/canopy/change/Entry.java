package app.canopy.change;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One field of one entity, before and after an action. The values are the same for every viewer; null is "none". */
public record Entry(
        Entity entity,
        UUID id,
        String field,
        @Nullable String before,
        @Nullable String after) {

    /** The field of the entry that says an entity was made. */
    public static final String CREATED = "created";

    /** The field of the tombstone that an erased entity leaves. */
    public static final String ERASED = "erased";
}
