package app.canopy.task.quickadd;

import app.canopy.platform.Refusal;
import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.schedule.Repeat.Unit;
import app.canopy.schedule.Schedule;
import app.canopy.task.quickadd.Meaning.Role;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Puts the phrases of one line together into a schedule. */
record ScheduleBuilder(List<Phrase> phrases, ZonedDateTime now) {

    /** Empty if the phrases name no real moment, such as 31 February or 25:00. */
    Optional<Schedule> schedule() {
        try {
            return phrases.isEmpty() ? Optional.empty() : Optional.of(build());
        } catch (DateTimeException | Refusal impossible) {
            return Optional.empty();
        }
    }

    private Schedule build() {
        Optional<Schedule> soon = in(Role.TIME).flatMap(this::afterDelay);
        if (soon.isPresent()) {
            return soon.get();
        }
        LocalDate today = now.toLocalDate();
        Optional<PartOfDay> part =
                phrases.stream().flatMap(phrase -> phrase.partOfDay().stream()).findFirst();
        Optional<LocalTime> stated = in(Role.TIME).map(phrase -> Times.read(phrase, part));
        Optional<LocalTime> time = stated.or(() -> part.map(PartOfDay::usualTime));
        boolean passed = time.filter(now.toLocalTime()::isAfter).isPresent();
        LocalDate from =
                in(Role.DAY).map(phrase -> Days.read(phrase, today)).orElse(passed ? today.plusDays(1) : today);
        Repeat repeat = in(Role.REPEAT).map(ScheduleBuilder::repeat).orElse(null);
        LocalDate day = repeat == null ? from : repeat.firstOnOrAfter(from);
        // "Tonight", typed late in the evening, must not be overdue at once.
        boolean wholeDay = time.isEmpty() || (stated.isEmpty() && passed && day.equals(today));
        return Schedule.of(wholeDay ? Due.on(day) : Due.at(day, time.get(), now.getZone()), repeat);
    }

    private Optional<Schedule> afterDelay(Phrase phrase) {
        if (phrase.meaning() != Meaning.IN_HOURS && phrase.meaning() != Meaning.IN_MINUTES) {
            return Optional.empty();
        }
        if (phrases.size() > 1) {
            throw new DateTimeException("A delay leaves no room for a day or a repeat");
        }
        ZonedDateTime then = now.plusMinutes(phrase.count() * (phrase.meaning() == Meaning.IN_HOURS ? 60L : 1L));
        return Optional.of(Schedule.of(Due.at(then.toLocalDate(), then.toLocalTime(), now.getZone()), null));
    }

    private static Repeat repeat(Phrase phrase) {
        Unit unit = phrase.unit().orElse(Unit.WEEK);
        return switch (phrase.meaning()) {
            case EVERY_DAY -> Repeat.every(1, Unit.DAY, Set.of());
            case EVERY_WEEKDAY -> Repeat.weekdays();
            case EVERY_WEEKEND -> Repeat.every(1, Unit.WEEK, Set.of(DayOfWeek.SATURDAY));
            case EVERY_OTHER -> Repeat.every(2, unit, phrase.weekdays());
            default -> Repeat.every(phrase.count(), unit, phrase.weekdays());
        };
    }

    private Optional<Phrase> in(Role role) {
        return phrases.stream().filter(phrase -> phrase.role() == role).findFirst();
    }
}
