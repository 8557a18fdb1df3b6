package app.canopy.schedule;

import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.WEEKS;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.Refusal;
import app.canopy.platform.language.Language;
import app.canopy.platform.language.Texts;
import app.canopy.schedule.Repeat.Unit;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class SchedulePropertiesTest {

    @Property(seed = "31", tries = 500)
    void aRepeatMovesPastItsDateAndTheViewersTodayAndKeepsItsTime(
            @ForAll("dues") Due due,
            @ForAll("repeats") Repeat repeat,
            @ForAll boolean fromCompletion,
            @ForAll("zones") ZoneId viewer,
            @ForAll @IntRange(min = -2_000, max = 20_000) int hoursLate) {
        Instant done = due.instant().orElseThrow().plusSeconds(hoursLate * 3600L);

        Due next = Schedule.of(due, repeat.countedFromCompletion(fromCompletion))
                .next(done, viewer)
                .orElseThrow()
                .due();

        assertThat(next.date()).isAfter(due.date());
        assertThat(next.seenFrom(viewer).date()).isAfter(LocalDate.ofInstant(done, viewer));
        assertThat(next.time()).isEqualTo(due.time());
        assertThat(next.zone()).isEqualTo(due.zone());
    }

    @Property(seed = "32", tries = 500)
    void eachNextDateIsTheFirstThatFitsTheRule(
            @ForAll("dues") Due first,
            @ForAll("repeats") Repeat repeat,
            @ForAll @Size(max = 5) List<@IntRange(min = -40, max = 400) Integer> daysLate) {
        Schedule schedule = Schedule.of(first, repeat);
        var rhythm = new Rhythm(first.date(), repeat.unit(), repeat.interval(), repeat.days());
        for (int late : daysLate) {
            LocalDate due = schedule.due().date();
            LocalDate expected = Stream.iterate(due.plusDays(Math.max(late, 0) + 1L), day -> day.plusDays(1))
                    .filter(rhythm::fits)
                    .findFirst()
                    .orElseThrow();

            schedule = schedule.next(
                            due.plusDays(late).atStartOfDay(first.zone()).toInstant(), first.zone())
                    .orElseThrow();

            assertThat(schedule.due().date()).isEqualTo(expected);
        }
    }

    @Property(seed = "33", tries = 1500)
    void aForeignRuleIsEitherRefusedOrSafeToUse(@ForAll("foreignRules") String rule, @ForAll("dues") Due due) {
        Repeat repeat;
        try {
            repeat = new Repeat(rule, false);
        } catch (Refusal refused) {
            return;
        }

        assertThat(new Repeat(repeat.rule(), false)).isEqualTo(repeat);
        for (Language language : Language.values()) {
            assertThat(new Texts(language).get(repeat.describe(language))).doesNotContain("{");
        }
        Schedule.of(due, repeat)
                .next(due.instant().orElseThrow(), due.zone())
                .ifPresent(next -> assertThat(next.due().date()).isAfter(due.date()));
    }

    @Provide
    Arbitrary<ZoneId> zones() {
        return Arbitraries.of("UTC", "Europe/Berlin", "America/Santiago", "Pacific/Kiritimati", "Pacific/Pago_Pago")
                .map(ZoneId::of);
    }

    @Provide
    Arbitrary<Due> dues() {
        return Combinators.combine(
                        Arbitraries.integers().between(0, 120),
                        Arbitraries.of(1, 7, 15, 23, 28, 29, 30, 31),
                        Arbitraries.integers().between(0, 47),
                        zones())
                .as((months, day, halfHours, zone) -> {
                    YearMonth month = YearMonth.of(2027, 1).plusMonths(months);
                    return Due.at(
                            month.atDay(Math.min(day, month.lengthOfMonth())),
                            LocalTime.MIDNIGHT.plusMinutes(halfHours * 30L),
                            zone);
                });
    }

    @Provide
    Arbitrary<Repeat> repeats() {
        return Combinators.combine(
                        Arbitraries.integers().between(1, 14),
                        Arbitraries.of(Unit.class),
                        Arbitraries.of(DayOfWeek.class).set())
                .as(Repeat::every);
    }

    @Provide
    Arbitrary<String> foreignRules() {
        Arbitrary<String> part = Arbitraries.of("""
                INTERVAL=2 INTERVAL=999 INTERVAL=-1 COUNT=2 COUNT=9999 UNTIL=20330101 UNTIL=20330101T000000 UNTIL=T
                BYDAY=MO,SU BYDAY=5FR BYDAY=-2TU BYDAY=53WE BYDAY=M BYMONTH=2 BYMONTH=1,12 BYMONTH=-1 BYMONTHDAY=29
                BYMONTHDAY=-31,1 BYYEARDAY=366 BYYEARDAY=-1 BYWEEKNO=53 BYWEEKNO=-1,1 BYSETPOS=-1 BYSETPOS=366 WKST=SU
                """.split("\\s+"));
        return Combinators.combine(
                        Arbitraries.of("DAILY", "WEEKLY", "MONTHLY", "YEARLY"),
                        part.list().ofMaxSize(3))
                .as((frequency, parts) -> "FREQ=" + frequency + ";" + String.join(";", parts));
    }

    /** The same rules by plain arithmetic, as a check on the expansion. */
    private record Rhythm(LocalDate anchor, Unit unit, int interval, Set<DayOfWeek> days) {

        boolean fits(LocalDate day) {
            long weeks = WEEKS.between(anchor.with(DayOfWeek.MONDAY), day);
            long months = MONTHS.between(YearMonth.from(anchor), YearMonth.from(day));
            boolean weekday = (days.isEmpty() ? Set.of(anchor.getDayOfWeek()) : days).contains(day.getDayOfWeek());
            return switch (unit) {
                case DAY -> DAYS.between(anchor, day) % interval == 0;
                case WEEK -> weeks % interval == 0 && weekday;
                case MONTH ->
                    months % interval == 0 && anchor.plusMonths(months).equals(day);
                case YEAR ->
                    months % (12L * interval) == 0 && anchor.plusMonths(months).equals(day);
            };
        }
    }
}
