package app.canopy.transfer.read;

import app.canopy.platform.Refusal;
import app.canopy.transfer.read.value.Strings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What a user has said about a file that could be read in more than one way. */
public record Answers(Map<String, String> values) {

    /** The id of an {@link ImportFormat}. */
    public static final String FORMAT = "format";
    /** The name of a character set. */
    public static final String ENCODING = "encoding";
    /** The id of a {@link Column} for each of the table's columns, with commas between them. */
    public static final String COLUMNS = "columns";
    /** Whether the table starts with column names: {@code true} or {@code false}. */
    public static final String HEADER = "header";
    /** {@code dmy}, {@code mdy} or {@code ymd}. */
    public static final String DATE_ORDER = "dateOrder";
    /** The zone of times that name none. */
    public static final String TIME_ZONE = "timeZone";

    public static final List<String> NAMES = List.of(FORMAT, ENCODING, COLUMNS, HEADER, DATE_ORDER, TIME_ZONE);
    public static final Answers NONE = new Answers(Map.of());

    public Answers {
        values = Map.copyOf(values);
    }

    /** Keeps the entries that are among the {@link #NAMES}. */
    public static Answers of(Map<String, String> parameters) {
        var known = new HashMap<>(parameters);
        known.keySet().retainAll(NAMES);
        return new Answers(known);
    }

    public Answers with(String name, String value) {
        var changed = new HashMap<>(values);
        changed.put(name, value);
        return new Answers(changed);
    }

    public Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    public <T> Optional<T> get(String name, Function<String, Optional<T>> reader) {
        return get(name)
                .map(value -> reader.apply(value)
                        .orElseThrow(() -> Refusal.invalid("import.badAnswer", name, Strings.excerpt(value))));
    }

    public <T> Optional<T> choice(String name, List<T> choices, Function<T, String> id) {
        return get(
                name,
                value -> choices.stream()
                        .filter(choice -> id.apply(choice).equalsIgnoreCase(value))
                        .findFirst());
    }
}
