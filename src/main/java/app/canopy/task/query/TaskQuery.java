package app.canopy.task.query;

import app.canopy.task.Filter;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.UUID;

/** Which tasks a view shows. */
public sealed interface TaskQuery {
    /** The top level of a list, in its own order. */
    record InList(UUID list, Filter filter) implements TaskQuery {}

    record Subtasks(UUID parent) implements TaskQuery {}

    /** Open tasks that are due by the end of the viewer's day. */
    record Today(LocalDate today, ZoneId zone) implements TaskQuery {}

    /** Open tasks that are due after the viewer's day. */
    record Upcoming(LocalDate today, ZoneId zone) implements TaskQuery {}

    record AssignedToMe(ZoneId zone) implements TaskQuery {}

    record Tagged(String tag, ZoneId zone) implements TaskQuery {}

    /** Tasks whose title and notes hold every word, open ones first. */
    record Search(String words) implements TaskQuery {}

    /** Deleted tasks that the user can restore, latest first. */
    record Trash() implements TaskQuery {}
}
