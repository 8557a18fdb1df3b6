package app.canopy.transfer.read;

import static java.util.stream.Collectors.joining;

import app.canopy.platform.Message;
import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;
import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.schedule.Schedule;
import app.canopy.task.FlatTask;
import app.canopy.task.Limits;
import app.canopy.task.Priority;
import app.canopy.transfer.read.value.Dates;
import app.canopy.transfer.read.value.Strings;
import app.canopy.transfer.read.value.Tags;
import app.canopy.transfer.read.value.WrittenDate;
import app.canopy.transfer.read.value.Zones;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A task while it is being read. A value that does not fit its field goes into the notes, with a warning. */
public final class TaskEntry {

    /** What a tag costs in memory beyond its letters, in characters. */
    private static final int TAG_COST = 30;

    private static final Pattern LABEL = Pattern.compile("[^,;\\n]+");

    public final long line;
    public String title = "";
    public boolean done;
    public Priority priority = Priority.NONE;
    public int quantity = 1;

    @Nullable
    public Due due;

    @Nullable
    public Repeat repeat;

    @Nullable
    public LocalDate anchor;

    public FlatTask.@Nullable Price price;

    @Nullable
    public String assignee;

    @Nullable
    Instant createdAt;

    @Nullable
    Instant completedAt;

    /** The file's own ids for this task and its parent. */
    public String key = "";

    public String parentKey = "";

    @Nullable
    TaskEntry parent;

    private final ParseState state;
    private final Tags names;
    private List<String> tags = List.of();
    private @Nullable StringBuilder notes;
    private @Nullable StringBuilder facts;

    TaskEntry(ParseState state, Tags names, long line) {
        this.state = state;
        this.names = names;
        this.line = line;
    }

    public void note(String text) {
        if (notes != null || !text.isEmpty()) {
            notes = append(notes, text);
        }
    }

    /** Keeps a value that Canopy has no field for, below the notes. */
    public void fact(String label, String value) {
        if (!value.isEmpty()) {
            facts = append(facts, label.isEmpty() ? value : label + ": " + value);
        }
    }

    public void known(String labelKey, String value) {
        fact(state.label(labelKey), value);
    }

    public void unreadable(String labelKey, String value) {
        known(labelKey, value);
        state.warn(line, "unreadable", Message.of("import.label." + labelKey), value);
    }

    public void tag(String label) {
        String tag = names.of(label);
        if (label.isBlank() || tags.contains(tag)) {
            return;
        }
        if (tag.isEmpty() || tags.size() >= Limits.TAGS) {
            unreadable("tag", label);
            return;
        }
        state.spend(tag.length() + TAG_COST);
        tags = Stream.concat(tags.stream(), Stream.of(tag)).sorted().toList();
    }

    public void tags(String labels) {
        LABEL.matcher(labels).results().forEach(label -> tag(Strings.trim(label.group())));
    }

    public void due(String text, DayOrder dates, Function<WrittenDate, Due> meaning) {
        if (text.isEmpty()) {
            return;
        }
        try {
            dates.read(text, line).map(meaning).ifPresentOrElse(read -> due = read, () -> unreadable("due", text));
        } catch (Refusal outOfRange) {
            unreadable("due", text);
        }
    }

    public void repeat(String text, boolean fromCompletion) {
        if (!text.isEmpty()) {
            state.phrases
                    .repeat(text, fromCompletion)
                    .ifPresentOrElse(read -> repeat = read, () -> unreadable("repeat", text));
        }
    }

    public ZoneId zone(String name) {
        return name.isEmpty()
                ? state.zone
                : Zones.named(name).orElseGet(() -> {
                    state.warn(line, "zone", name, state.zone.getId());
                    return state.zone;
                });
    }

    /** Not worth a question: a date that could be read in two ways is kept as text. */
    public void created(String text) {
        time("created", text, at -> createdAt = at);
    }

    public void completed(String text) {
        time("completed", text, at -> completedAt = at);
    }

    private void time(String label, String text, Consumer<Instant> field) {
        if (text.isEmpty()) {
            return;
        }
        Optional<WrittenDate> read =
                Dates.NUMERIC.matcher(text).find() ? Optional.empty() : Dates.read(text, () -> Dates.Order.DMY);
        read.ifPresentOrElse(moment -> field.accept(moment.instant(state.zone)), () -> known(label, text));
    }

    FlatTask toTask(UUID id, Optional<UUID> parentId, int depth) {
        String shortTitle = TypedText.line(TypedText.start(title, Limits.TITLE_LENGTH));
        if (TypedText.length(title) > Limits.TITLE_LENGTH) {
            known("title", title);
            state.warn(line, "longTitle", Limits.TITLE_LENGTH);
        }
        if (assignee != null) {
            state.warnOnce(line, "assignee");
        }
        Optional<Schedule> schedule = schedule();
        return new FlatTask(
                id,
                parentId,
                depth,
                shortTitle,
                notes(),
                done,
                schedule,
                priority,
                tags,
                quantity,
                Optional.ofNullable(price),
                Optional.ofNullable(assignee),
                Optional.ofNullable(createdAt),
                Optional.empty(),
                Optional.ofNullable(completedAt));
    }

    private Optional<Schedule> schedule() {
        if (due == null && repeat != null) {
            due = state.phrases.firstDay(repeat).orElse(null);
            if (due == null) {
                unreadable("repeat", repeat.rule());
            } else {
                state.warn(line, "repeatStarts", due.date());
            }
        }
        return due == null
                ? Optional.empty()
                : Optional.of(new Schedule(due, repeat, anchor == null ? due.date() : anchor));
    }

    private String notes() {
        if (notes == null && facts == null) {
            return "";
        }
        String all = Stream.of(notes, facts).filter(Objects::nonNull).collect(joining("\n\n"));
        notes = null;
        facts = null;
        if (TypedText.length(all) > Limits.NOTES_LENGTH) {
            state.warn(line, "longNotes", Limits.NOTES_LENGTH);
        }
        return TypedText.lines(TypedText.start(all, Limits.NOTES_LENGTH));
    }

    /** Keeps a little more than fits, so that the cut is noticed. */
    private StringBuilder append(@Nullable StringBuilder to, String text) {
        if (to != null && to.length() > 2 * Limits.NOTES_LENGTH) {
            return to;
        }
        String kept = TypedText.start(text, Limits.NOTES_LENGTH + 1);
        state.spend(kept.length() + 1);
        return to == null ? new StringBuilder(kept) : to.append('\n').append(kept);
    }
}
