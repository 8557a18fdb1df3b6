package app.canopy.schedule;

import static app.canopy.schedule.RulePart.BYDAY;
import static app.canopy.schedule.RulePart.BYMONTH;
import static app.canopy.schedule.RulePart.BYMONTHDAY;
import static app.canopy.schedule.RulePart.BYSETPOS;
import static app.canopy.schedule.RulePart.BYWEEKNO;
import static app.canopy.schedule.RulePart.BYYEARDAY;
import static java.util.stream.Collectors.joining;

import app.canopy.platform.Message;
import app.canopy.schedule.Repeat.Unit;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import net.fortuna.ical4j.model.WeekDay;

/** Puts a repeat into words. A rule too intricate for a short line is called custom, never described wrongly. */
final class RepeatDescription {

    private final Repeat repeat;
    private final Rule rule;
    private final Locale locale;

    RepeatDescription(Repeat repeat, Locale locale) {
        this.repeat = repeat;
        this.rule = repeat.parsed();
        this.locale = locale;
    }

    Message message() {
        Message days = onDays().map(this::inMonths).orElseGet(() -> Message.of("repeat.custom", every()));
        Message counted = repeat.fromCompletion() ? Message.of("repeat.fromCompletion", days) : days;
        Message limited = rule.count()
                .map(times -> Message.of("repeat.timesLeft", counted, times))
                .orElse(counted);
        var dates = DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM).withLocale(locale);
        return rule.until()
                .map(until -> Message.of("repeat.until", limited, dates.format(until.day())))
                .orElse(limited);
    }

    private Message every() {
        return Message.of(
                switch (rule.unit()) {
                    case DAY -> "repeat.everyDay";
                    case WEEK -> "repeat.everyWeek";
                    case MONTH -> "repeat.everyMonth";
                    case YEAR -> "repeat.everyYear";
                },
                rule.interval());
    }

    private Optional<Message> onDays() {
        if (rule.hasAny(BYSETPOS, BYWEEKNO, BYYEARDAY) || (rule.hasAny(BYDAY) && rule.hasAny(BYMONTHDAY))) {
            return Optional.empty();
        }
        if (!rule.hasAny(BYDAY, BYMONTHDAY)) {
            return Optional.of(every());
        }
        if (rule.unit() == Unit.WEEK) {
            return Optional.of(onWeekdays());
        }
        if (rule.unit() == Unit.MONTH || (rule.unit() == Unit.YEAR && rule.hasAny(BYMONTH))) {
            return rule.hasAny(BYDAY) ? onNthWeekday() : onDaysOfMonth();
        }
        return Optional.empty();
    }

    private Message onWeekdays() {
        if (rule.interval() == 1 && repeat.days().equals(Repeat.weekdays().days())) {
            return Message.of("repeat.weekdays");
        }
        String names = repeat.days().stream()
                .map(day -> day.getDisplayName(TextStyle.SHORT, locale))
                .collect(joining(", "));
        return Message.of("repeat.onWeekdays", every(), names);
    }

    private Optional<Message> onNthWeekday() {
        List<WeekDay> days = rule.weekDays();
        int nth = days.getFirst().getOffset();
        if (days.size() > 1 || nth == 0 || nth < -1 || nth > 5) {
            return Optional.empty();
        }
        String name = Rule.dayOf(days.getFirst()).getDisplayName(TextStyle.FULL, locale);
        return Optional.of(Message.of("repeat.onNthWeekday", every(), nth, name));
    }

    private Optional<Message> onDaysOfMonth() {
        List<Integer> days = rule.numbers(BYMONTHDAY);
        if (days.equals(List.of(-1))) {
            return Optional.of(Message.of("repeat.onLastDay", every()));
        }
        String numbers = days.stream().map(String::valueOf).collect(joining(", "));
        return days.getFirst() < 0
                ? Optional.empty()
                : Optional.of(Message.of("repeat.onDaysOfMonth", every(), days.size(), numbers));
    }

    private Message inMonths(Message days) {
        String names = rule.numbers(BYMONTH).stream()
                .map(month -> Month.of(month).getDisplayName(TextStyle.FULL, locale))
                .collect(joining(", "));
        return names.isEmpty() ? days : Message.of("repeat.inMonths", days, names);
    }
}
