package app.canopy.task.quickadd;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.util.Optional;

/** Works out the time of day that a phrase names, or throws {@link DateTimeException}. */
final class Times {

    /** Few tasks are due before seven in the morning, so "at 5" is in the afternoon. */
    private static final int FIRST_WAKING_HOUR = 7;

    private Times() {}

    static LocalTime read(Phrase phrase, Optional<PartOfDay> part) {
        if (phrase.meaning() == Meaning.NOON) {
            return LocalTime.NOON;
        }
        int minute = phrase.number("minute").orElse(phrase.text("half").isPresent() ? 30 : 0);
        return LocalTime.of(hour(phrase, part), minute);
    }

    private static int hour(Phrase phrase, Optional<PartOfDay> part) {
        String figures = phrase.text("hour").orElseThrow();
        int hour = Integer.parseInt(figures);
        Optional<String> ampm = phrase.text("ampm");
        if (ampm.isPresent()) {
            if (hour < 1 || hour > 12) {
                throw new DateTimeException("The hour is not on a clock of 12");
            }
            return hour % 12 + (ampm.get().equals("p") ? 12 : 0);
        }
        if (part.isPresent()) {
            return part.get().hourOf(hour);
        }
        boolean afternoon =
                phrase.meaning() == Meaning.SPOKEN_TIME && !figures.startsWith("0") && hour < FIRST_WAKING_HOUR;
        return afternoon ? hour + 12 : hour;
    }
}
