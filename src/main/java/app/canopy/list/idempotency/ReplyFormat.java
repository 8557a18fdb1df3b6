package app.canopy.list.idempotency;

import java.util.List;
import java.util.function.Function;

/** How the reply of one call is taken apart to be kept, and put together again from the same parts in order. */
public record ReplyFormat<R>(Function<R, List<ReplyPart>> split, Function<List<StoredPart>, R> join) {
    /** For a reply that tells of one task or list. */
    public static <R extends Record> ReplyFormat<R> whole(Class<R> type, Function<R, ReplyPart> part) {
        return new ReplyFormat<>(
                reply -> List.of(part.apply(reply)), parts -> parts.getFirst().as(type));
    }
}
