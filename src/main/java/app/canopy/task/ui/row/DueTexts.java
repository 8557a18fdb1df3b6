package app.canopy.task.ui.row;

import app.canopy.account.ui.LocalClock;
import app.canopy.platform.language.Texts;
import app.canopy.schedule.Due;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableBiConsumer;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** Says when a task is due, as near to how people say it as is clear. */
public final class DueTexts {
    private DueTexts() {}

    /** For a text that depends on both the language and the time. */
    public static void follow(Component owner, SerializableBiConsumer<Texts, ZonedDateTime> show) {
        Translations.TEXTS.watch(owner, texts -> show.accept(texts, LocalClock.NOW.read(owner)));
        LocalClock.NOW.watch(owner, now -> show.accept(Translations.TEXTS.read(owner), now));
    }

    public static String of(Due due, ZonedDateTime now, Texts texts) {
        Due seen = due.seenFrom(now.getZone());
        String day = nearDay(seen.date(), now.toLocalDate(), texts)
                .orElseGet(() -> date(seen.date(), now.toLocalDate(), "MMMd", texts));
        LocalTime time = seen.time();
        return time == null ? day : day + " " + texts.time(time);
    }

    public static String heading(LocalDate day, LocalDate today, Texts texts) {
        String date = date(day, today, "MMMEd", texts);
        return nearDay(day, today, texts).map(near -> near + " · " + date).orElse(date);
    }

    private static Optional<String> nearDay(LocalDate day, LocalDate today, Texts texts) {
        long ahead = ChronoUnit.DAYS.between(today, day);
        return Math.abs(ahead) > 1
                ? Optional.empty()
                : Optional.of(texts.get(ahead < 0 ? "day.yesterday" : ahead == 0 ? "day.today" : "day.tomorrow"));
    }

    private static String date(LocalDate day, LocalDate today, String parts, Texts texts) {
        return DateTimeFormatter.ofLocalizedPattern(day.getYear() == today.getYear() ? parts : "y" + parts)
                .withLocale(texts.locale())
                .format(day);
    }
}
