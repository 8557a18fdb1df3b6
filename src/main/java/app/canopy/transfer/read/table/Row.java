package app.canopy.transfer.read.table;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** A record of a table, with the line on which it starts. Its cells are trimmed. */
record Row(long line, List<String> cells) {

    String cell(int index) {
        return index < 0 || index >= cells.size() ? "" : cells.get(index);
    }

    /** Without the empty cells at the end. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    String text() {
        return cells.stream().filter(cell -> !cell.isEmpty()).collect(joining(", "));
    }
}
