package app.canopy.task.quickadd;

import app.canopy.platform.language.Language;
import app.canopy.schedule.Schedule;
import java.io.Serializable;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What one typed line means. Each of its words is either in the title or in one part.
 *
 * @param tags without the {@code #}, each once whatever its letter case
 * @param priority from 1 (high) to 3 (low)
 * @param parts in the order typed
 */
public record QuickAdd(
        String title, Optional<Schedule> schedule, List<String> tags, OptionalInt priority, List<Part> parts) {

    /** Something recognised, with its words as they were typed. */
    public record Part(Kind kind, String words) implements Serializable {

        public enum Kind {
            DATE,
            REPEAT,
            TAG,
            PRIORITY
        }
    }

    public QuickAdd {
        tags = List.copyOf(tags);
        parts = List.copyOf(parts);
    }

    /**
     * Never throws. The title is empty only for a blank line.
     *
     * @param now in the user's zone
     * @param dismissed parts whose words stay in the title; the other parts are read as before
     */
    public static QuickAdd parse(String typed, Language language, ZonedDateTime now, Set<Part> dismissed) {
        Vocabulary vocabulary = switch (language) {
            case ENGLISH -> English.WORDS;
            case FRENCH -> French.WORDS;
            case SPANISH -> Spanish.WORDS;
        };
        return new LineReader(Word.split(typed), dismissed).read(vocabulary, now);
    }
}
