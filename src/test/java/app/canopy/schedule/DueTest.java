package app.canopy.schedule;

import static java.time.ZoneOffset.UTC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

class DueTest {

    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final ZoneId WEST = ZoneOffset.ofHours(-4);
    private static final ZoneId EAST = ZoneOffset.ofHours(13);

    @Test
    void aWholeDayIsTheSameDayEverywhere() {
        Due due = Due.on(LocalDate.of(2031, 7, 20));

        assertThat(due.seenFrom(WEST)).isEqualTo(due);
        assertThat(due.seenFrom(EAST)).isEqualTo(due);
        assertThat(due.instant()).isEmpty();
    }

    @Test
    void aTimeIsSeenOnTheViewersClock() {
        Due due = at("2031-09-17", "14:00", UTC);

        assertThat(due.seenFrom(BERLIN)).isEqualTo(at("2031-09-17", "16:00", BERLIN));
        assertThat(due.seenFrom(EAST)).isEqualTo(at("2031-09-18", "03:00", EAST));
    }

    @Test
    void aWholeDayBecomesOverdueAtTheViewersMidnight() {
        Due due = Due.on(LocalDate.of(2031, 7, 20));
        Instant midnightInBerlin = Instant.parse("2031-07-20T22:00:00Z");

        assertThat(due.isOverdue(midnightInBerlin.minusSeconds(1), BERLIN)).isFalse();
        assertThat(due.isOverdue(midnightInBerlin, BERLIN)).isTrue();
        assertThat(due.isOverdue(midnightInBerlin, WEST)).isFalse();
    }

    @Test
    void aTimeBecomesOverdueAtTheSameMomentForEveryone() {
        Due due = at("2031-09-17", "14:00", UTC);

        assertThat(due.isOverdue(Instant.parse("2031-09-17T14:00:00Z"), EAST)).isFalse();
        assertThat(due.isOverdue(Instant.parse("2031-09-17T14:00:01Z"), WEST)).isTrue();
    }

    @Test
    void aTaskMovedToTomorrowKeepsItsTimeThoughTheClocksChange() {
        assertThat(at("2031-10-25", "19:00", BERLIN).movedTo(LocalDate.of(2031, 10, 26), BERLIN))
                .isEqualTo(at("2031-10-26", "19:00", BERLIN));
    }

    @Test
    void aMoveKeepsTheTimeThatTheViewerSees() {
        assertThat(at("2031-09-17", "14:00", UTC).movedTo(LocalDate.of(2031, 9, 19), EAST))
                .isEqualTo(at("2031-09-19", "03:00", EAST));
    }

    @Test
    void secondsAreDropped() {
        assertThat(at("2031-09-17", "14:00:59", UTC)).isEqualTo(at("2031-09-17", "14:00", UTC));
    }

    @Test
    void aTimeNeedsAZoneAndAZoneNeedsATime() {
        LocalDate day = LocalDate.of(2031, 1, 1);

        assertThatThrownBy(() -> new Due(day, LocalTime.NOON, null)).hasMessage("due.timeAndZone");
        assertThatThrownBy(() -> new Due(day, null, UTC)).hasMessage("due.timeAndZone");
    }

    @Test
    void yearsBefore1900OrAfter9999AreRefused() {
        assertThatThrownBy(() -> Due.on(LocalDate.of(1899, 12, 31))).hasMessage("due.outOfRange");
        assertThatThrownBy(() -> Due.on(LocalDate.of(10_000, 1, 1))).hasMessage("due.outOfRange");
    }

    @Test
    void theVeryLastMinuteCanBeShownInAnyZone() {
        Due last = at("9999-12-31", "23:59", UTC);

        assertThat(last.seenFrom(EAST).instant()).isEqualTo(last.instant());
    }

    static Due at(String date, String time, ZoneId zone) {
        return Due.at(LocalDate.parse(date), LocalTime.parse(time), zone);
    }
}
