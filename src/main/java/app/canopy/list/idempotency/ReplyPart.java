package app.canopy.list.idempotency;

import java.util.Optional;
import java.util.UUID;

/** A piece of a reply. It is given again only to those who may change its list, and is erased with that list or task. */
public record ReplyPart(Record content, UUID list, Optional<UUID> task) {
    public static ReplyPart ofList(Record content, UUID list) {
        return new ReplyPart(content, list, Optional.empty());
    }

    public static ReplyPart ofTask(Record content, UUID list, UUID task) {
        return new ReplyPart(content, list, Optional.of(task));
    }
}
