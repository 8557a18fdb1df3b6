package app.canopy.transfer.read;

import app.canopy.list.Colour;
import app.canopy.list.ListService;
import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;
import app.canopy.task.FlatTask;
import app.canopy.task.Limits;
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
final class Pile {

    private static final List<String> INBOXES =
            Words.keys("Inbox, Boîte de réception, Bandeja de entrada, Posteingang");

    boolean inbox;
    Colour colour = Colour.GREEN;

    @Nullable
    Currency currency;

    boolean archived;
    boolean keptIfEmpty;

    private final Harvest harvest;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Entry, List<Entry>> children = new HashMap<>();
    private String name = "";

    Pile(Harvest harvest) {
        this.harvest = harvest;
    }

    void name(String given) {
        name = TypedText.line(TypedText.start(given, ListService.MAX_NAME_LENGTH));
        inbox = INBOXES.contains(Words.key(name));
        if (TypedText.length(given) > ListService.MAX_NAME_LENGTH) {
            harvest.warn(0, "longListName", name, ListService.MAX_NAME_LENGTH);
        }
    }

    /** False if the entry has no title, and so was skipped. */
    boolean add(Entry entry) {
        entry.title = TypedText.line(entry.title);
        if (entry.title.isEmpty()) {
            harvest.warn(entry.line, "noTitle");
            return false;
        }
        harvest.count();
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
        entries.forEach(Pile::requireShallow);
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
        var byKey = new HashMap<String, Entry>();
        entries.forEach(entry -> byKey.putIfAbsent(entry.key, entry));
        entries.forEach(entry -> byKey.putIfAbsent(entry.title, entry));
        for (Entry entry : entries) {
            if (!entry.parentKey.isEmpty()) {
                entry.parent = byKey.get(entry.parentKey);
                if (entry.parent == null) {
                    harvest.warn(entry.line, "noParent", entry.title);
                }
            }
        }
    }

    private void breakCircle(Entry entry) {
        Entry above = entry.parent;
        for (int level = 1; above != null && level <= Harvest.MAX_NESTING; level++, above = above.parent) {
            if (above.equals(entry)) {
                entry.parent = null;
                harvest.warn(entry.line, "circle", entry.title);
                return;
            }
        }
    }

    private static void requireShallow(Entry entry) {
        int level = 0;
        for (Entry above = entry.parent; above != null; above = above.parent) {
            if (++level > Harvest.MAX_NESTING) {
                throw Refusal.invalid("import.tooDeep", entry.line, Harvest.MAX_NESTING);
            }
        }
    }

    private void walk(Entry entry, Optional<UUID> parent, int level, Iterator<UUID> ids, List<FlatTask> tasks) {
        if (level > Limits.SUBTASK_DEPTH) {
            harvest.warn(entry.line, "lifted", entry.title, Limits.SUBTASK_DEPTH);
        }
        FlatTask task = entry.toTask(ids.next(), parent, Math.min(level, Limits.SUBTASK_DEPTH));
        tasks.add(task);
        for (Entry child : children.getOrDefault(entry, List.of())) {
            walk(child, level < Limits.SUBTASK_DEPTH ? Optional.of(task.id()) : parent, level + 1, ids, tasks);
        }
    }
}
