package app.canopy.schedule;

import static app.canopy.schedule.DueTest.at;
import static java.time.ZoneOffset.UTC;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {

    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final ZoneId AUCKLAND = ZoneId.of("Pacific/Auckland");

    @Test
    void monthlyFrom31JanuaryKeepsToTheEndOfEachMonth() {
        assertThat(nextThree(on("2031-01-31", "FREQ=MONTHLY")))
                .containsExactly("2031-02-28", "2031-03-31", "2031-04-30");
    }

    @Test
    void yearlyFrom29FebruaryReturnsToItInALeapYear() {
        Schedule first = done(on("2028-02-29", "FREQ=YEARLY"), "2028-02-29");

        assertThat(first.due().date()).isEqualTo("2029-02-28");
        assertThat(nextThree(first)).containsExactly("2030-02-28", "2031-02-28", "2032-02-29");
    }

    @Test
    void weeklyAtMidnightStaysAtMidnightWhenSummerTimeEnds() {
        Schedule weekly = Schedule.of(at("2031-10-20", "00:00", BERLIN), new Repeat("FREQ=WEEKLY", false));

        assertThat(done(weekly, "2031-10-20").due()).isEqualTo(at("2031-10-27", "00:00", BERLIN));
    }

    @Test
    void aTimeThatTheClocksSkipOnceIsKeptForTheDaysAfter() {
        Schedule daily = Schedule.of(at("2031-03-29", "02:30", BERLIN), new Repeat("FREQ=DAILY", false));

        assertThat(done(done(daily, "2031-03-29"), "2031-03-30").due()).isEqualTo(at("2031-03-31", "02:30", BERLIN));
    }

    @Test
    void dailyAndTenDaysOverdueIsNextDueTomorrow() {
        Schedule timed = Schedule.of(at("2031-01-05", "19:00", UTC), new Repeat("FREQ=DAILY", false));

        assertThat(done(on("2031-01-05", "FREQ=DAILY"), "2031-01-15").due().date())
                .isEqualTo("2031-01-16");
        assertThat(done(timed, "2031-01-15").due()).isEqualTo(at("2031-01-16", "19:00", UTC));
    }

    @Test
    void tomorrowIsTheViewersTomorrow() {
        Schedule daily = Schedule.of(at("2031-01-05", "19:00", BERLIN), new Repeat("FREQ=DAILY", false));

        Due next = daily.next(Instant.parse("2031-01-15T00:00:00Z"), AUCKLAND)
                .orElseThrow()
                .due();

        assertThat(next.seenFrom(AUCKLAND)).isEqualTo(at("2031-01-16", "07:00", AUCKLAND));
    }

    @Test
    void skippingMissedDatesKeepsTheRhythm() {
        assertThat(done(on("2031-01-06", "FREQ=WEEKLY;INTERVAL=2"), "2031-02-05")
                        .due()
                        .date())
                .isEqualTo("2031-02-17");
    }

    @Test
    void countedFromCompletionStartsAgainOnTheDayItIsDone() {
        Schedule watering =
                Schedule.of(Due.on(LocalDate.of(2031, 1, 10)), new Repeat("FREQ=DAILY;INTERVAL=7;COUNT=5", true));

        assertThat(done(watering, "2031-01-08").due().date()).isEqualTo("2031-01-15");
        assertThat(done(watering, "2031-03-01"))
                .isEqualTo(Schedule.of(
                        Due.on(LocalDate.of(2031, 3, 8)), new Repeat("FREQ=DAILY;INTERVAL=7;COUNT=4", true)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR                  | 2031-01-16 | 2031-01-17 2031-01-20 2031-01-21
            FREQ=WEEKLY;BYDAY=MO                              | 2031-01-15 | 2031-01-20 2031-01-27 2031-02-03
            FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,SU                | 2031-01-14 | 2031-01-19 2031-01-28 2031-02-02
            FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,SU;WKST=SU        | 2031-01-14 | 2031-01-26 2031-01-28 2031-02-09
            FREQ=WEEKLY;BYMONTH=1;BYDAY=MO,SA                 | 2031-01-25 | 2031-01-27 2032-01-03 2032-01-05
            FREQ=MONTHLY;BYDAY=-1FR                           | 2031-01-31 | 2031-02-28 2031-03-28 2031-04-25
            FREQ=MONTHLY;BYMONTHDAY=-1                        | 2031-01-31 | 2031-02-28 2031-03-31 2031-04-30
            FREQ=MONTHLY;BYMONTHDAY=31                        | 2031-01-31 | 2031-03-31 2031-05-31 2031-07-31
            FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=1      | 2031-01-01 | 2031-02-03 2031-03-03 2031-04-01
            FREQ=YEARLY;BYMONTH=11;BYDAY=4TH                  | 2031-11-27 | 2032-11-25 2033-11-24 2034-11-23
            FREQ=YEARLY;BYMONTH=3,9                           | 2031-03-31 | 2031-09-30 2032-03-31 2032-09-30
            FREQ=DAILY;COUNT=3                                | 2031-01-01 | 2031-01-02 2031-01-03
            FREQ=DAILY;UNTIL=20310103                         | 2031-01-01 | 2031-01-02 2031-01-03
            FREQ=DAILY;UNTIL=20310102T000000Z                 | 2031-01-01 | 2031-01-02
            FREQ=DAILY                                        | 9999-12-30 | 9999-12-31
            FREQ=YEARLY;INTERVAL=999;BYMONTH=2;BYMONTHDAY=30  | 2031-01-01 | ''
            """)
    void aSeriesFollowsItsRuleToItsEnd(String rule, String start, String dates) {
        assertThat(String.join(" ", nextThree(on(start, rule)))).isEqualTo(dates);
    }

    @Test
    void missedDatesUseUpTheCount() {
        Schedule course = on("2031-01-01", "FREQ=DAILY;COUNT=5");

        assertThat(done(course, "2031-01-03").repeat()).isEqualTo(new Repeat("FREQ=DAILY;COUNT=2", false));
        assertThat(course.next(noon("2031-01-05"), UTC)).isEmpty();
    }

    @Test
    void anEndInUtcIsComparedWithTheMomentDue() {
        var repeat = new Repeat("FREQ=DAILY;UNTIL=20310102T080000Z", false);

        assertThat(nextThree(Schedule.of(at("2031-01-01", "09:00", BERLIN), repeat)))
                .containsExactly("2031-01-02");
        assertThat(nextThree(Schedule.of(at("2031-01-01", "09:01", BERLIN), repeat)))
                .isEmpty();
    }

    @Test
    void aTaskThatDoesNotRepeatHasNoNextDate() {
        assertThat(Schedule.of(Due.on(LocalDate.of(2031, 1, 1)), null).next(noon("2031-01-01"), UTC))
                .isEmpty();
    }

    @Test
    void aScheduleSurvivesSerialisation() throws Exception {
        Schedule schedule = Schedule.of(at("2031-01-01", "09:00", BERLIN), Repeat.weekdays());
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(schedule);
        }
        try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(in.readObject()).isEqualTo(schedule);
        }
    }

    private static Schedule on(String day, String rule) {
        return Schedule.of(Due.on(LocalDate.parse(day)), new Repeat(rule, false));
    }

    private static Schedule done(Schedule schedule, String day) {
        return schedule.next(noon(day), UTC).orElseThrow();
    }

    private static List<String> nextThree(Schedule start) {
        return Stream.iterate(
                        start,
                        Objects::nonNull,
                        each -> each.next(noon(each.due().date().toString()), UTC)
                                .orElse(null))
                .skip(1)
                .limit(3)
                .map(each -> each.due().date().toString())
                .toList();
    }

    private static Instant noon(String day) {
        return Instant.parse(day + "T12:00:00Z");
    }
}
