package app.canopy.task.quickadd;

import java.time.DateTimeException;
import java.time.LocalTime;

enum PartOfDay {
    MORNING(9, 0, 11),
    AFTERNOON(15, 12, 21),
    EVENING(19, 17, 23);

    private final int usualHour;
    private final int firstHour;
    private final int lastHour;

    PartOfDay(int usualHour, int firstHour, int lastHour) {
        this.usualHour = usualHour;
        this.firstHour = firstHour;
        this.lastHour = lastHour;
    }

    LocalTime usualTime() {
        return LocalTime.of(usualHour, 0);
    }

    /** "Tonight at 1" is not guessed at: it belongs to the next day. */
    int hourOf(int spoken) {
        int hour = spoken < firstHour ? spoken + 12 : spoken;
        if (hour < firstHour || hour > lastHour) {
            throw new DateTimeException("The hour is not in this part of the day");
        }
        return hour;
    }
}
