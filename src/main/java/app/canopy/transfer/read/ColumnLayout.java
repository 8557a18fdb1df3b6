package app.canopy.transfer.read;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/** What the columns of a table are taken to mean. */
public record ColumnLayout(boolean header, List<Slot> slots) {

    /** The name is empty in a table with no header. */
    public record Slot(String name, String example, Column meaning) {}

    /** As an answer to {@link Answers#COLUMNS}. */
    public String answer() {
        return slots.stream().map(slot -> slot.meaning().id()).collect(joining(","));
    }

    public ColumnLayout with(int index, Column meaning) {
        var changed = new ArrayList<>(slots);
        // Most meanings fit one column only, so the column that had this one gives it up.
        changed.replaceAll(slot -> slot.meaning() == meaning && !meaning.repeats()
                ? new Slot(slot.name(), slot.example(), Column.OTHER)
                : slot);
        changed.set(index, new Slot(slots.get(index).name(), slots.get(index).example(), meaning));
        return new ColumnLayout(header, List.copyOf(changed));
    }

    public int indexOf(Column meaning) {
        return slots.stream().map(Slot::meaning).toList().indexOf(meaning);
    }
}
