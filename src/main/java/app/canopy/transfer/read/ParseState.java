package app.canopy.transfer.read;

import app.canopy.list.ListService;
import app.canopy.platform.Message;
import app.canopy.platform.Refusal;
import app.canopy.platform.language.Language;
import app.canopy.platform.language.Texts;
import app.canopy.transfer.read.value.SchedulePhrases;
import app.canopy.transfer.read.value.Strings;
import app.canopy.transfer.read.value.Tags;
import java.text.Normalizer;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a reader has found so far. It enforces the limits as things are added, so an outsize file is refused early. */
public final class ParseState {

    public static final int MAX_TASKS = 100_000;
    /** Of subtasks, JSON values and calendar components alike. */
    public static final int MAX_NESTING = 50;

    private static final int MAX_WARNINGS = 1_000;
    /** Notes can outgrow the file, because a column's name is repeated for each of its cells. */
    private static final long MAX_CHARACTERS = 2L * ImportFile.MAX_BYTES;

    public final Answers answers;
    public final ZoneId zone;
    public final SchedulePhrases phrases;
    public final DayOrder dates;

    @Nullable
    public ColumnLayout layout;

    private final Texts texts;
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, ListBuilder> named = new HashMap<>();
    private final List<ListBuilder> builders = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final Set<String> said = new HashSet<>();
    private final Tags tags = new Tags();
    private int unsaid;
    private int tasks;
    private long characters;

    public ParseState(String text, Answers answers, ZonedDateTime now, Language language) {
        this.answers = answers;
        zone = now.getZone();
        phrases = new SchedulePhrases(now);
        texts = new Texts(language);
        dates = new DayOrder(this, () -> Stream.of(text));
    }

    /** The list of this name; an empty name stands for no list. */
    public ListBuilder list(String name) {
        return named.computeIfAbsent(
                Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT), key -> {
                    ListBuilder builder = newList();
                    builder.name(name);
                    return builder;
                });
    }

    public ListBuilder newList() {
        if (builders.size() >= ListService.MAX_LISTS) {
            throw Refusal.invalid("import.tooManyLists", ListService.MAX_LISTS);
        }
        builders.add(new ListBuilder(this));
        return builders.getLast();
    }

    /** Starts a task, which counts once it is added to a list. */
    public TaskEntry entry(long line) {
        return new TaskEntry(this, tags, line);
    }

    void count() {
        if (++tasks > MAX_TASKS) {
            throw Refusal.invalid("import.tooManyTasks", MAX_TASKS);
        }
    }

    void spend(int more) {
        characters += more;
        if (characters > MAX_CHARACTERS) {
            throw Refusal.invalid("import.tooMuchText");
        }
    }

    /** What a value with no field of its own is called in the notes. */
    public String label(String key) {
        return labels.computeIfAbsent(key, known -> texts.get("import.label." + key));
    }

    public void warn(long line, String key, Object... arguments) {
        if (warnings.size() >= MAX_WARNINGS) {
            unsaid++;
            return;
        }
        Object[] shown = Stream.of(arguments)
                .map(argument -> argument instanceof String text ? Strings.excerpt(text) : argument)
                .toArray();
        warnings.add(new Warning(line, Message.of("import.warning." + key, shown)));
    }

    public void warnOnce(long line, String key, Object... arguments) {
        if (said.add(key)) {
            warn(line, key, arguments);
        }
    }

    public List<SourceList> lists() {
        // In ascending order, which the database's index takes in far faster than a random one.
        Iterator<UUID> ids =
                Stream.generate(UUID::randomUUID).limit(tasks).sorted().iterator();
        List<SourceList> lists = builders.stream()
                .flatMap(builder -> builder.toList(ids).stream())
                .toList();
        if (lists.isEmpty()) {
            throw warnings.isEmpty()
                    ? Refusal.invalid("import.empty")
                    : Refusal.invalid("import.nothingRead", warnings.getFirst().message());
        }
        return lists;
    }

    public List<Warning> warnings() {
        return Stream.concat(
                        warnings.stream().sorted(Comparator.comparingLong(Warning::line)),
                        unsaid == 0
                                ? Stream.empty()
                                : Stream.of(new Warning(0, Message.of("import.warning.more", unsaid))))
                .toList();
    }
}
