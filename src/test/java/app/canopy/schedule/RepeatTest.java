package app.canopy.schedule;

import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.THURSDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.platform.Refusal;
import app.canopy.platform.language.Language;
import app.canopy.platform.language.Texts;
import app.canopy.schedule.Repeat.Unit;
import java.time.LocalDate;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepeatTest {

    private static final LocalDate TUESDAY = LocalDate.of(2031, 1, 14);

    @Test
    void aRepeatGivesBackWhatItWasMadeFrom() {
        Repeat repeat = Repeat.every(2, Unit.WEEK, Set.of(THURSDAY, MONDAY));

        assertThat(repeat.rule()).isEqualTo("FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,TH");
        assertThat(repeat.interval()).isEqualTo(2);
        assertThat(repeat.unit()).isEqualTo(Unit.WEEK);
        assertThat(repeat.days()).containsExactly(MONDAY, THURSDAY);
    }

    @Test
    void daysCountOnlyForWeeks() {
        assertThat(Repeat.every(1, Unit.MONTH, Set.of(MONDAY)).rule()).isEqualTo("FREQ=MONTHLY");
        assertThat(new Repeat("FREQ=MONTHLY;BYDAY=1MO", false).days()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rrule:byday=th,mo,mo; interval=1;freq=weekly;  | FREQ=WEEKLY;BYDAY=MO,TH
            FREQ=DAILY;BYDAY=MO,TU,WE,TH,FR                | FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR
            FREQ=WEEKLY;WKST=SU                            | FREQ=WEEKLY
            FREQ=WEEKLY;WKST=SU;INTERVAL=02                | FREQ=WEEKLY;INTERVAL=2;WKST=SU
            FREQ=MONTHLY;BYDAY=+2TU                        | FREQ=MONTHLY;BYDAY=2TU
            FREQ=DAILY;BYHOUR=9;BYMINUTE=0                 | FREQ=DAILY
            UNTIL=20310301T120000Z;FREQ=DAILY              | FREQ=DAILY;UNTIL=20310301T120000Z
            """)
    void aRuleHasOneSpelling(String given, String stored) {
        assertThat(new Repeat(given, false).rule()).isEqualTo(stored);
        assertThat(new Repeat(stored, false).rule()).isEqualTo(stored);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FREQ=HOURLY                      | tooOften
            FREQ=SECONDLY                    | tooOften
            FREQ=DAILY;BYHOUR=9,17           | tooOften
            FREQ=DAILY;INTERVAL=0            | badInterval
            FREQ=DAILY;INTERVAL=1000         | badInterval
            FREQ=DAILY;COUNT=0               | badCount
            ''                               | unreadable
            every day                        | unreadable
            FREQ=OFTEN                       | unreadable
            FREQ=                            | unreadable
            INTERVAL=2                       | unreadable
            FREQ=DAILY;FREQ=WEEKLY           | unreadable
            FREQ=DAILY;COLOUR=RED            | unreadable
            FREQ=DAILY;UNTIL=20310231        | unreadable
            FREQ=WEEKLY;BYDAY=               | unreadable
            FREQ=WEEKLY;BYDAY=XX             | unreadable
            FREQ=WEEKLY;BYDAY=2MO            | unreadable
            FREQ=WEEKLY;WKST=XX              | unreadable
            FREQ=MONTHLY;BYMONTHDAY=32       | unreadable
            FREQ=MONTHLY;BYMONTHDAY=0        | unreadable
            FREQ=MONTHLY;BYWEEKNO=3          | unreadable
            FREQ=YEARLY;BYMONTH=13           | unreadable
            """)
    void aBadRuleIsRefusedWithItsReason(String rule, String reason) {
        assertThatThrownBy(() -> new Repeat(rule, false)).isInstanceOfSatisfying(Refusal.class, refusal -> {
            assertThat(refusal.reason().key()).isEqualTo("repeat." + reason);
            for (Language language : Language.values()) {
                assertThat(new Texts(language).get(refusal.reason())).doesNotContain("{");
            }
        });
    }

    @Test
    void aRuleOver255CharactersIsRefused() {
        assertThatThrownBy(() -> new Repeat("FREQ=YEARLY;BYYEARDAY=1" + ",1".repeat(120), false))
                .hasMessage("repeat.tooLong");
    }

    @Test
    void aSeriesStartsOnItsFirstFittingDayWhateverTheInterval() {
        assertThat(Repeat.every(2, Unit.WEEK, Set.of(MONDAY)).firstOnOrAfter(TUESDAY))
                .isEqualTo("2031-01-20");
        assertThat(Repeat.every(3, Unit.MONTH, Set.of()).firstOnOrAfter(TUESDAY))
                .isEqualTo(TUESDAY);
        assertThat(Repeat.weekdays().firstOnOrAfter(TUESDAY)).isEqualTo(TUESDAY);
    }

    @ParameterizedTest
    @CsvSource({"FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30", "FREQ=DAILY;BYMONTH=4;BYMONTHDAY=31", "FREQ=DAILY;UNTIL=20300101"
    })
    void aRuleWithNoDayLeftCannotStart(String rule) {
        assertThatThrownBy(() -> new Repeat(rule, false).firstOnOrAfter(TUESDAY))
                .hasMessage("repeat.noDayLeft");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ENGLISH | FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,TH     | Every 2 weeks on Mon, Thu
            ENGLISH | FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR       | Every weekday
            ENGLISH | FREQ=MONTHLY;BYDAY=-1FR                | Every month on the last Friday
            ENGLISH | FREQ=MONTHLY;BYMONTHDAY=15,1           | Every month on days 1, 15
            ENGLISH | FREQ=MONTHLY;BYMONTHDAY=-1             | Every month on the last day
            ENGLISH | FREQ=YEARLY;BYMONTH=11;BYDAY=4TH       | Every year on the fourth Thursday in November
            ENGLISH | FREQ=MONTHLY;BYDAY=MO,FR;BYSETPOS=1    | Every month (custom rule)
            ENGLISH | FREQ=DAILY;COUNT=3                     | Every day, 3 times left
            ENGLISH | FREQ=DAILY;UNTIL=20310305              | Every day, until Mar 5, 2031
            FRENCH  | FREQ=DAILY;INTERVAL=3;UNTIL=20310305   | Tous les 3 jours, jusqu’au 5 mars 2031
            FRENCH  | FREQ=MONTHLY;BYDAY=2TU                 | Tous les mois le deuxième mardi
            SPANISH | FREQ=YEARLY;INTERVAL=2;COUNT=1         | Cada 2 años, última vez
            SPANISH | FREQ=MONTHLY;BYMONTHDAY=15             | Cada mes el día 15
            """)
    void aRuleIsDescribedInTheUsersLanguage(Language language, String rule, String words) {
        assertThat(new Texts(language).get(new Repeat(rule, false).describe(language)))
                .isEqualTo(words);
    }

    @Test
    void aDescriptionSaysWhenItCountsFromCompletion() {
        Repeat repeat = Repeat.every(3, Unit.DAY, Set.of()).countedFromCompletion(true);

        assertThat(new Texts(Language.ENGLISH).get(repeat.describe(Language.ENGLISH)))
                .isEqualTo("Every 3 days, counted from completion");
    }
}
