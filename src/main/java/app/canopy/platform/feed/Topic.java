package app.canopy.platform.feed;

import java.util.UUID;

/** Names something that changed. Listeners read the database again, with their own rights. */
public record Topic(String name) {

    public static Topic of(String kind, UUID id) {
        return new Topic(kind + "/" + id);
    }
}
