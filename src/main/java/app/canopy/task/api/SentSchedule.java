package app.canopy.task.api;

import app.canopy.api.Body;
import app.canopy.api.Inputs;
import app.canopy.api.Problem;
import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.schedule.Schedule;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Lays the fields that were sent over a task's schedule. */
final class SentSchedule {
    private static final Set<String> FIELDS =
            Set.of("dueDate", "dueTime", "timeZone", "repeat", "repeatFromCompletion");
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HH:mm[':00']").withResolverStyle(ResolverStyle.STRICT);

    private final Body<TaskFields> body;
    private final TaskFields sent;
    private final Optional<ZoneId> sentZone;

    /** In the zone that was sent, else the user's. */
    final ZonedDateTime now;

    SentSchedule(Body<TaskFields> body, ZonedDateTime usersNow) {
        this.body = body;
        sent = body.fields();
        sentZone = Inputs.optional("timeZone", sent.timeZone(), ZoneId::of, "a zone such as Europe/Paris");
        now = sentZone.map(usersNow::withZoneSameInstant).orElse(usersNow);
    }

    Optional<Schedule> over(Optional<Schedule> current) {
        if (Collections.disjoint(body.sent(), FIELDS)) {
            return current;
        }
        // Taking the date away takes its time and repeat with it.
        boolean cleared = body.has("dueDate") && sent.dueDate() == null;
        Optional<Schedule> kept = cleared ? Optional.empty() : current;
        Optional<Due> before = kept.map(Schedule::due);
        Optional<Repeat> repeat = repeat(kept.map(Schedule::repeat));
        Optional<LocalTime> time = body.has("dueTime")
                ? Inputs.optional(
                        "dueTime", sent.dueTime(), text -> LocalTime.parse(text, TIME), "a time such as 09:00")
                : before.map(Due::time);
        if (time.isEmpty() && sentZone.isPresent() && sent.quickAdd() == null) {
            throw Problem.at("timeZone", "Only a task with a dueTime has a zone.");
        }
        Optional<LocalDate> date = Inputs.optional(
                        "dueDate", sent.dueDate(), LocalDate::parse, "a date such as 2031-01-31")
                .or(() -> before.map(Due::date))
                .or(() -> repeat.map(rule -> rule.firstOnOrAfter(now.toLocalDate())));
        if (date.isEmpty()) {
            if (time.isPresent()) {
                throw Problem.at("dueTime", "A time needs a dueDate.");
            }
            return Optional.empty();
        }
        ZoneId zone =
                body.has("timeZone") ? now.getZone() : before.map(Due::zone).orElse(now.getZone());
        Due due = time.map(at -> Due.at(date.get(), at, zone)).orElseGet(() -> Due.on(date.get()));
        // The anchor is what brings the 31st back after a short month, so it stays while the series does.
        LocalDate anchor = kept.filter(old -> old.due().date().equals(due.date())
                        && Optional.ofNullable(old.repeat()).equals(repeat))
                .map(Schedule::anchor)
                .orElse(due.date());
        return Optional.of(new Schedule(due, repeat.orElse(null), anchor));
    }

    private Optional<Repeat> repeat(Optional<Repeat> current) {
        boolean fromCompletion = Objects.requireNonNullElse(
                sent.repeatFromCompletion(), current.map(Repeat::fromCompletion).orElse(false));
        Optional<String> rule = body.has("repeat") ? Optional.ofNullable(sent.repeat()) : current.map(Repeat::rule);
        if (rule.isEmpty() && Boolean.TRUE.equals(sent.repeatFromCompletion())) {
            throw Problem.at("repeatFromCompletion", "Only a task with a repeat can have this.");
        }
        return rule.map(text -> new Repeat(text, fromCompletion));
    }
}
