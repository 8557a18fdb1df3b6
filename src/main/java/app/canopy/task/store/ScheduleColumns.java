package app.canopy.task.store;

import static app.canopy.schema.Tables.TASK;

import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.schedule.Schedule;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jooq.Field;
import org.jooq.Record;

/** The columns of a task's schedule, and its text in the log. */
final class ScheduleColumns {

    static final List<Field<?>> READ = List.of(
            TASK.DUE_DATE, TASK.DUE_TIME, TASK.DUE_ZONE, TASK.REPEAT_RULE, TASK.REPEAT_ON_DONE, TASK.REPEAT_ANCHOR);

    private ScheduleColumns() {}

    static Optional<Schedule> read(Record row) {
        return Optional.ofNullable(row.get(TASK.DUE_DATE))
                .map(date -> of(
                        date,
                        Objects.toString(row.get(TASK.DUE_TIME), ""),
                        Objects.toString(row.get(TASK.DUE_ZONE), ""),
                        row.get(TASK.REPEAT_ANCHOR),
                        row.get(TASK.REPEAT_ON_DONE),
                        Objects.toString(row.get(TASK.REPEAT_RULE), "")));
    }

    static void write(Optional<Schedule> schedule, TaskField.Row row) {
        Optional<Due> due = schedule.map(Schedule::due);
        Optional<Repeat> repeat = schedule.map(Schedule::repeat);
        row.set(TASK.DUE_DATE, due.map(Due::date).map(LocalDate::toString).orElse(null));
        row.set(TASK.DUE_DAY, due.map(Due::date).map(LocalDate::toEpochDay).orElse(null));
        row.set(TASK.DUE_TIME, due.map(Due::time).map(LocalTime::toString).orElse(null));
        row.set(TASK.DUE_ZONE, due.map(Due::zone).map(ZoneId::getId).orElse(null));
        row.set(TASK.DUE_AT, due.flatMap(Due::instant).orElse(null));
        row.set(TASK.REPEAT_RULE, repeat.map(Repeat::rule).orElse(null));
        row.set(TASK.REPEAT_ON_DONE, repeat.map(Repeat::fromCompletion).orElse(false));
        row.set(
                TASK.REPEAT_ANCHOR,
                schedule.map(Schedule::anchor).map(LocalDate::toString).orElse(null));
    }

    /** Date, time, zone, anchor, whether it repeats from completion, and rule, with a space between each two. */
    static String asText(Schedule schedule) {
        Due due = schedule.due();
        Optional<Repeat> repeat = Optional.ofNullable(schedule.repeat());
        return String.join(
                " ",
                due.date().toString(),
                Objects.toString(due.time(), ""),
                Objects.toString(due.zone(), ""),
                schedule.anchor().toString(),
                repeat.map(Repeat::fromCompletion).orElse(false).toString(),
                repeat.map(Repeat::rule).orElse(""));
    }

    static Schedule parse(String text) {
        String[] parts = text.split(" ", 6);
        return of(parts[0], parts[1], parts[2], parts[3], Boolean.parseBoolean(parts[4]), parts[5]);
    }

    private static Schedule of(
            String date, String time, String zone, String anchor, boolean fromCompletion, String rule) {
        LocalDate day = LocalDate.parse(date);
        return new Schedule(
                time.isEmpty() ? Due.on(day) : Due.at(day, LocalTime.parse(time), ZoneId.of(zone)),
                rule.isEmpty() ? null : new Repeat(rule, fromCompletion),
                LocalDate.parse(anchor));
    }
}
