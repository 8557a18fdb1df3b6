package app.canopy.transfer.read.table;

import app.canopy.platform.Message;
import app.canopy.transfer.read.Ambiguity;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.Column;
import app.canopy.transfer.read.ColumnLayout;
import app.canopy.transfer.read.value.Dates;
import app.canopy.transfer.read.value.FieldValues;
import app.canopy.transfer.read.value.Strings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out what each column of a table means. */
final class ColumnDetector {

    private record Usual(Column meaning, int rank) {}

    private static final Map<String, Usual> USUAL = usual();
    private static final List<String> DESCRIPTIONS = Strings.keys("description, descripción, beschreibung");

    private ColumnDetector() {}

    /** How much a row looks like a header: 0 for not at all. A title counts double, and a date rules it out. */
    static int score(List<String> cells) {
        Set<Column> found = cells.stream()
                .map(cell -> USUAL.get(Strings.key(cell)))
                .filter(Objects::nonNull)
                .map(Usual::meaning)
                .collect(Collectors.toSet());
        int score = found.size() + (found.contains(Column.TITLE) ? 1 : 0);
        return score < 2 || (score < 4 && cells.stream().anyMatch(Dates::isDate)) ? 0 : score;
    }

    /** As answered, else by the names; with neither, it asks, and proposes what the cells look like. */
    static ColumnLayout of(Table table, Answers answers) {
        Optional<List<Column>> answered = answers.get(Answers.COLUMNS, ColumnDetector::parse);
        List<Column> meanings = answered.orElseGet(() -> byName(table));
        boolean sure = meanings.contains(Column.TITLE) || (answered.isEmpty() && table.width() == 1);
        if (answered.isEmpty() && !meanings.contains(Column.TITLE)) {
            guessByContent(table, meanings);
        }
        ColumnLayout layout = new ColumnLayout(
                table.hasHeader(),
                IntStream.range(0, table.width())
                        .mapToObj(index -> new ColumnLayout.Slot(
                                Strings.excerpt(table.name(index)),
                                Strings.excerpt(
                                        table.examples(index).findFirst().orElse("")),
                                index < meanings.size() ? meanings.get(index) : Column.OTHER))
                        .toList());
        if (!sure || layout.indexOf(Column.TITLE) < 0) {
            throw new Ambiguity(
                    Answers.COLUMNS,
                    Stream.of(Column.values()).map(Column::id).toList(),
                    Message.of("import.ask.columns", table.width()),
                    layout);
        }
        return layout;
    }

    private static Optional<List<Column>> parse(String answer) {
        var meanings = new ArrayList<Column>();
        for (String id : answer.split(",", -1)) {
            Optional<Column> meaning = id.isBlank()
                    ? Optional.of(Column.OTHER)
                    : Stream.of(Column.values())
                            .filter(column -> column.id().equalsIgnoreCase(id.strip()))
                            .findFirst();
            if (meaning.isEmpty() || (!meaning.get().repeats() && meanings.contains(meaning.get()))) {
                return Optional.empty();
            }
            meanings.add(meaning.get());
        }
        return Optional.of(meanings);
    }

    private static List<Column> byName(Table table) {
        List<String> keys = IntStream.range(0, table.width())
                .mapToObj(index -> Strings.key(table.name(index)))
                .toList();
        List<Usual> names = keys.stream()
                .map(key -> USUAL.getOrDefault(key, new Usual(Column.OTHER, 0)))
                .toList();
        var meanings = new ArrayList<>(Collections.nCopies(keys.size(), Column.OTHER));
        IntStream.range(0, keys.size())
                .boxed()
                .sorted(Comparator.comparingInt(index -> names.get(index).rank()))
                .forEach(index -> {
                    Column meaning = names.get(index).meaning();
                    if (meaning.repeats() || !meanings.contains(meaning)) {
                        meanings.set(index, meaning);
                    }
                });
        for (int index = 0; index < keys.size(); index++) {
            if (!meanings.contains(Column.TITLE) && DESCRIPTIONS.contains(keys.get(index))) {
                meanings.set(index, Column.TITLE);
            }
        }
        return meanings;
    }

    private static void guessByContent(Table table, List<Column> meanings) {
        for (int index = 0; index < meanings.size(); index++) {
            List<String> cells = table.examples(index).toList();
            Column guess = table.width() == 1
                    ? Column.TITLE
                    : cells.isEmpty()
                            ? Column.OTHER
                            : cells.stream().allMatch(Dates::isDate)
                                    ? Column.DUE
                                    : cells.stream().allMatch(cell -> cell.matches("[\\d.,]+"))
                                            ? Column.OTHER
                                            : cells.stream()
                                                            .allMatch(cell -> FieldValues.done(cell)
                                                                    .isPresent())
                                                    ? Column.STATUS
                                                    : cells.stream()
                                                                    .allMatch(cell -> FieldValues.priority(cell)
                                                                            .isPresent())
                                                            ? Column.PRIORITY
                                                            : Column.TITLE;
            if (meanings.get(index) == Column.OTHER && !meanings.contains(guess)) {
                meanings.set(index, guess);
            }
        }
    }

    private static Map<String, Usual> usual() {
        var usual = new HashMap<String, Usual>();
        for (Column column : Column.values()) {
            column.usualNames().forEach(name -> usual.putIfAbsent(name, new Usual(column, usual.size())));
        }
        return Map.copyOf(usual);
    }
}
