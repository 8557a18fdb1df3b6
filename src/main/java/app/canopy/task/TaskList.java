package app.canopy.task;

import app.canopy.platform.Topic;
import java.util.UUID;

/**
 * A list as one of its members sees it.
 *
 * @param revision rises with every change to the list's tasks
 */
public record TaskList(UUID id, Membership membership, Counts counts, long revision) {

    public enum Membership {
        OWNER,
        EDITOR,
        VIEWER
    }

    public record Counts(int open, int done) {

        public static final Counts NONE = new Counts(0, 0);

        public int total() {
            return open + done;
        }
    }

    /** What is published to each member when one of their lists changes. */
    public static Topic topicOf(UUID member) {
        return Topic.of("lists", member);
    }
}
