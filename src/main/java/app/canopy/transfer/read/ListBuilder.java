package app.canopy.transfer.read;

import app.canopy.list.Colour;
import app.canopy.list.ListService;
import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;
import app.canopy.task.FlatTask;
import app.canopy.task.Limits;
import app.canopy.transfer.read.value.Strings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The entries of one list in the file's order, until they are arranged under their parents. */
public final class ListBuilder {

    private static final List<String> INBOXES =
            Strings.keys("Inbox, Boîte de réception, Bandeja de entrada, Posteingang");

    public boolean inbox;
    public Colour colour = Colour.GREEN;

    @Nullable
    public Currency currency;

    public boolean archived;
    public boolean keptIfEmpty;

    private final ParseState state;
    private final List<TaskEntry> entries = new ArrayList<>();
    private final Map<TaskEntry, List<TaskEntry>> children = new HashMap<>();
    private String name = "";

    ListBuilder(ParseState state) {
        this.state = state;
    }

    public void name(String given) {
        name = TypedText.line(TypedText.start(given, ListService.MAX_NAME_LENGTH));
        inbox = INBOXES.contains(Strings.key(name));
        if (TypedText.length(given) > ListService.MAX_NAME_LENGTH) {
            state.warn(0, "longListName", name, ListService.MAX_NAME_LENGTH);
        }
    }

    /** False if the entry has no title, and so was skipped. */
    public boolean add(TaskEntry entry) {
        entry.title = TypedText.line(entry.title);
        if (entry.title.isEmpty()) {
            state.warn(entry.line, "noTitle");
            return false;
        }
        state.count();
        if (currency == null && entry.price != null && !keptIfEmpty) {
            currency = entry.price.currency();
        }
        return entries.add(entry);
    }

    Optional<SourceList> toList(Iterator<UUID> ids) {
        if (entries.isEmpty() && !keptIfEmpty) {
            return Optional.empty();
        }
        findParents();
        entries.forEach(this::breakCircle);
        entries.forEach(ListBuilder::requireShallow);
        entries.stream()
                .filter(entry -> entry.parent != null)
                .forEach(entry -> children.computeIfAbsent(entry.parent, parent -> new ArrayList<>())
                        .add(entry));
        var tasks = new ArrayList<FlatTask>(entries.size());
        entries.stream()
                .filter(entry -> entry.parent == null)
                .forEach(root -> walk(root, Optional.empty(), 0, ids, tasks));
        return Optional.of(new SourceList(
                name, inbox, colour, Optional.ofNullable(currency), archived, Collections.unmodifiableList(tasks)));
    }

    /** By id, or failing that by title, which is how people fill in such a column. */
    private void findParents() {
        if (entries.stream().allMatch(entry -> entry.parentKey.isEmpty())) {
            return;
        }
        var byKey = new HashMap<String, TaskEntry>();
        entries.forEach(entry -> byKey.putIfAbsent(entry.key, entry));
        entries.forEach(entry -> byKey.putIfAbsent(entry.title, entry));
        for (TaskEntry entry : entries) {
            if (!entry.parentKey.isEmpty()) {
                entry.parent = byKey.get(entry.parentKey);
                if (entry.parent == null) {
                    state.warn(entry.line, "noParent", entry.title);
                }
            }
        }
    }

    private void breakCircle(TaskEntry entry) {
        TaskEntry above = entry.parent;
        for (int level = 1; above != null && level <= ParseState.MAX_NESTING; level++, above = above.parent) {
            if (above.equals(entry)) {
                entry.parent = null;
                state.warn(entry.line, "circle", entry.title);
                return;
            }
        }
    }

    private static void requireShallow(TaskEntry entry) {
        int level = 0;
        for (TaskEntry above = entry.parent; above != null; above = above.parent) {
            if (++level > ParseState.MAX_NESTING) {
                throw Refusal.invalid("import.tooDeep", entry.line, ParseState.MAX_NESTING);
            }
        }
    }

    private void walk(TaskEntry entry, Optional<UUID> parent, int level, Iterator<UUID> ids, List<FlatTask> tasks) {
        if (level > Limits.SUBTASK_DEPTH) {
            state.warn(entry.line, "lifted", entry.title, Limits.SUBTASK_DEPTH);
        }
        FlatTask task = entry.toTask(ids.next(), parent, Math.min(level, Limits.SUBTASK_DEPTH));
        tasks.add(task);
        for (TaskEntry child : children.getOrDefault(entry, List.of())) {
            walk(child, level < Limits.SUBTASK_DEPTH ? Optional.of(task.id()) : parent, level + 1, ids, tasks);
        }
    }
}
