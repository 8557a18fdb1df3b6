package app.canopy.transfer.read.table;

import app.canopy.platform.Refusal;
import app.canopy.transfer.read.ImportFormat;
import app.canopy.transfer.read.ParseState;
import app.canopy.transfer.read.TaskEntry;
import app.canopy.transfer.read.value.Strings;
import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Rows under an optional header. */
public final class Table {

    private final RowSplitter cells;
    private final List<Row> above;
    private final Row header;
    private final List<Row> sample;
    private final List<String> keys;
    private final boolean certain;
    private final boolean likely;
    private final Map<String, Integer> indexes = new HashMap<>();

    Table(RowSplitter cells, List<Row> first, int headerIndex, boolean certain, boolean likely) {
        this.cells = cells;
        this.certain = certain;
        this.likely = likely;
        above = first.subList(0, Math.max(0, headerIndex));
        header = headerIndex < 0 ? new Row(0, List.of()) : first.get(headerIndex);
        sample = first.subList(headerIndex + 1, first.size());
        keys = header.cells().stream().map(Strings::key).toList();
    }

    /** Whether it is a table even if its cells hold Markdown or todo.txt. */
    public boolean isCertain() {
        return certain;
    }

    public boolean isLikely() {
        return likely;
    }

    public ImportFormat format() {
        if (has("type") && has("content") && (has("indent") || has("priority")) && !has("title")) {
            return ImportFormat.TODOIST;
        }
        if (has("listname") && has("title") && (has("foldername") || has("ischecklist") || has("isallday"))) {
            return ImportFormat.TICKTICK;
        }
        return has("subject") && (has("%complete") || has("datecompleted")) ? ImportFormat.OUTLOOK : ImportFormat.CSV;
    }

    boolean hasHeader() {
        return header.line() > 0;
    }

    int width() {
        return hasHeader()
                ? header.width()
                : sample.stream().mapToInt(Row::width).max().orElse(1);
    }

    String name(int column) {
        return header.cell(column);
    }

    Stream<String> examples(int column) {
        return sample.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty());
    }

    /** The cell under a name, which is given as {@link Strings#key} writes it. */
    String get(Row row, String key) {
        return row.cell(indexes.computeIfAbsent(key, keys::indexOf));
    }

    Stream<Row> rows() {
        return cells.rows().filter(row -> row.line() > header.line());
    }

    void warnOfRowsAbove(ParseState state) {
        above.forEach(row -> state.warn(row.line(), "aboveHeader", row.text()));
        if (hasHeader() && !certain) {
            state.warn(header.line(), "header", header.text());
        }
    }

    void forEach(ParseState state, Consumer<Row> action) {
        long[] line = {header.line()};
        try {
            rows().forEach(row -> {
                line[0] = row.line();
                if (row.cells().equals(header.cells()) && width() > 1) {
                    state.warn(row.line(), "headerAgain");
                    return;
                }
                if (hasHeader() && row.width() > header.width()) {
                    state.warn(row.line(), "extraCells");
                }
                action.accept(row);
            });
        } catch (CsvParseException e) {
            throw Refusal.invalid("import.badRow", line[0]);
        }
    }

    /** Puts into the notes every cell whose column the reader has no use for. */
    void keepOthers(Row row, TaskEntry entry, Set<String> used) {
        for (int column = 0; column < row.width(); column++) {
            if (column >= keys.size() || !used.contains(keys.get(column))) {
                entry.fact(name(column), row.cell(column));
            }
        }
    }

    private boolean has(String key) {
        return keys.contains(key);
    }
}
