package app.canopy.task;

import app.canopy.schedule.Due;
import app.canopy.schedule.Schedule;
import app.canopy.task.quickadd.QuickAdd;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A task that is about to be added. */
public record Draft(String title, Optional<Schedule> schedule, Priority priority, List<String> tags, int quantity) {
    private static final Pattern QUANTITY_FIRST =
            Pattern.compile("([1-9]\\d{0,3}) ?[x×] (\\D.*)", Pattern.CASE_INSENSITIVE);
    private static final Pattern QUANTITY_LAST =
            Pattern.compile("(.*\\D) [x×] ?([1-9]\\d{0,3})", Pattern.CASE_INSENSITIVE);

    public static Draft titled(String title) {
        return new Draft(title, Optional.empty(), Priority.NONE, List.of(), 1);
    }

    public static Draft of(QuickAdd read) {
        Priority priority = switch (read.priority().orElse(0)) {
            case 1 -> Priority.HIGH;
            case 2 -> Priority.MEDIUM;
            case 3 -> Priority.LOW;
            default -> Priority.NONE;
        };
        return new Draft(read.title(), read.schedule(), priority, read.tags(), 1);
    }

    /** Reads "3x milk" and "milk x3" as three of "milk". */
    public Draft asShoppingItem() {
        Matcher first = QUANTITY_FIRST.matcher(title);
        if (first.matches()) {
            return new Draft(first.group(2), schedule, priority, tags, Integer.parseInt(first.group(1)));
        }
        Matcher last = QUANTITY_LAST.matcher(title);
        return last.matches()
                ? new Draft(last.group(1), schedule, priority, tags, Integer.parseInt(last.group(2)))
                : this;
    }

    public Draft dueByDefault(LocalDate day) {
        return new Draft(
                title, schedule.or(() -> Optional.of(Schedule.of(Due.on(day), null))), priority, tags, quantity);
    }

    public Draft tagged(String tag) {
        return new Draft(
                title,
                schedule,
                priority,
                Stream.concat(tags.stream(), Stream.of(tag)).toList(),
                quantity);
    }
}
