package app.canopy.transfer.read.table;

import app.canopy.platform.Refusal;
import app.canopy.schedule.Due;
import app.canopy.task.FlatTask;
import app.canopy.task.Limits;
import app.canopy.task.money.Prices;
import app.canopy.transfer.read.Column;
import app.canopy.transfer.read.ColumnLayout;
import app.canopy.transfer.read.DayOrder;
import app.canopy.transfer.read.FormatReader;
import app.canopy.transfer.read.ParseState;
import app.canopy.transfer.read.TaskEntry;
import app.canopy.transfer.read.value.Dates;
import app.canopy.transfer.read.value.FieldValues;
import app.canopy.transfer.read.value.Lazy;
import java.text.Normalizer;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Any CSV or TSV, read by what its columns mean. Outlook's and Canopy's own are among them. */
public final class TableReader implements FormatReader {

    /** Outlook fills every column, mostly with these. */
    private static final Set<String> OUTLOOK_BLANKS =
            Set.of("false", "0", "normal", "none", "0/0/00", "1/1/4501", "01/01/4501");

    private static final Set<String> NO_DATE = Set.of(
            "",
            "-",
            "none",
            "null",
            "n/a",
            "0/0/00",
            "1/1/4501",
            "01/01/4501",
            "01.01.4501",
            "aucune",
            "ninguna",
            "ohne");
    private static final Set<String> SUMS =
            Set.of("total", "total:", "totals", "grand total", "sum", "somme", "suma", "summe", "gesamt");
    private static final Pattern PERCENT = Pattern.compile("(\\d{1,3}(?:[.,]\\d{1,9})?)\\p{Zs}?(%?)");

    private final Table table;
    private final boolean outlook;
    private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
    private final Map<String, Optional<Boolean>> statuses = new HashMap<>();
    private final Supplier<Boolean> percentIsFraction = new Lazy<>(this::noPercentExceedsOne);

    public TableReader(Table table, boolean outlook) {
        this.table = table;
        this.outlook = outlook;
    }

    @Override
    public void read(String text, ParseState state) {
        ColumnLayout layout = ColumnDetector.of(table, state.answers);
        state.layout = layout;
        Stream.of(Column.values()).forEach(column -> columns.put(column, layout.indexOf(column)));
        var dates = new DayOrder(state, () -> table.rows().map(row -> cell(row, Column.DUE)));
        table.warnOfRowsAbove(state);
        table.forEach(state, row -> {
            TaskEntry entry = state.entry(row.line());
            for (int index = 0; index < row.width(); index++) {
                Column meaning = index < layout.slots().size()
                        ? layout.slots().get(index).meaning()
                        : Column.OTHER;
                if (!row.cell(index).isEmpty()) {
                    take(row, index, meaning, entry, state);
                }
            }
            schedule(row, entry, dates);
            entry.done = isDone(row, entry);
            if (SUMS.contains(lower(entry.title))) {
                state.warn(row.line(), "sum", entry.title);
            }
            state.list(cell(row, Column.LIST)).add(entry);
        });
    }

    private void take(Row row, int index, Column meaning, TaskEntry entry, ParseState state) {
        String cell = row.cell(index);
        switch (meaning) {
            case TITLE -> entry.title = cell;
            case NOTES -> entry.note(cell);
            case TAGS -> entry.tags(cell.startsWith("#") ? cell.replace(" #", ",") : cell);
            case REPEAT ->
                entry.repeat(
                        NO_DATE.contains(lower(cell)) ? "" : cell,
                        cell(row, Column.REPEAT_FROM).equalsIgnoreCase("completion"));
            case PRIORITY -> {
                FieldValues.priority(cell)
                        .ifPresentOrElse(read -> entry.priority = read, () -> entry.unreadable("priority", cell));
                if (Character.isDigit(cell.charAt(0))) {
                    state.warnOnce(row.line(), "numericPriority");
                }
            }
            case QUANTITY ->
                FieldValues.integer(cell)
                        .filter(count -> count >= 1 && count <= Limits.QUANTITY)
                        .ifPresentOrElse(count -> entry.quantity = count, () -> entry.unreadable("quantity", cell));
            case PRICE -> price(cell, cell(row, Column.CURRENCY), entry);
            case ASSIGNEE -> entry.assignee = cell;
            case CREATED -> entry.created(cell);
            case ID -> {
                entry.key = FieldValues.whole(cell);
                entry.fact(table.name(index), columns.getOrDefault(Column.PARENT, -1) < 0 ? cell : "");
            }
            case PARENT -> entry.parentKey = FieldValues.whole(cell);
            case COMPLETED -> entry.fact(table.name(index), NO_DATE.contains(lower(cell)) ? "" : cell);
            case OTHER -> entry.fact(table.name(index), outlook && OUTLOOK_BLANKS.contains(lower(cell)) ? "" : cell);
            case STATUS, PERCENT, DUE, TIME, ZONE, LIST, REPEAT_FROM, CURRENCY, SKIP -> {}
        }
    }

    private void schedule(Row row, TaskEntry entry, DayOrder dates) {
        String day = cell(row, Column.DUE);
        String time = cell(row, Column.TIME);
        ZoneId zone = entry.zone(cell(row, Column.ZONE));
        if (!NO_DATE.contains(lower(day))) {
            entry.due(day, dates, moment -> moment.dayOrTime(zone));
        }
        Due due = entry.due;
        if (!time.isEmpty()) {
            Dates.time(time)
                    .flatMap(read -> Optional.ofNullable(due).map(known -> Due.at(known.date(), read, zone)))
                    .ifPresentOrElse(timed -> entry.due = timed, () -> entry.unreadable("time", time));
        }
    }

    /** The status decides; without one, the percentage or a date of completion does. */
    private boolean isDone(Row row, TaskEntry entry) {
        String status = cell(row, Column.STATUS);
        String progress = cell(row, Column.PERCENT);
        Optional<Double> percent = percent(progress);
        if (percent.map(value -> value > 0 && value < 100).orElse(!progress.isEmpty())) {
            entry.known("progress", progress);
        }
        if (!status.isEmpty()) {
            Optional<Boolean> said = statuses.computeIfAbsent(
                    status, text -> FieldValues.saysMore(text) ? Optional.empty() : FieldValues.done(text));
            if (said.isPresent()) {
                return said.get();
            }
            // A column called "Completed" may hold the day of completion.
            said = FieldValues.done(status).or(() -> Optional.of(true).filter(dated -> Dates.isDate(status)));
            if (said.isPresent()) {
                entry.known("status", status);
                return said.get();
            }
            entry.unreadable("status", status);
        }
        String completed = cell(row, Column.COMPLETED);
        return percent.filter(value -> value >= 100).isPresent()
                || (!NO_DATE.contains(lower(completed))
                        && FieldValues.done(completed).orElse(true));
    }

    private Optional<Double> percent(String text) {
        Matcher found = PERCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
        if (!found.matches()) {
            return Optional.empty();
        }
        double value = Double.parseDouble(found.group(1).replace(',', '.'));
        boolean fraction =
                found.group(2).isEmpty() && value <= 1 && (found.group(1).length() > 1 || percentIsFraction.get());
        return Optional.of(fraction ? value * 100 : value);
    }

    private boolean noPercentExceedsOne() {
        return table.rows()
                .noneMatch(row -> FieldValues.integer(cell(row, Column.PERCENT)).orElse(0) > 1);
    }

    private static void price(String amount, String code, TaskEntry entry) {
        try {
            FieldValues.currency(code)
                    .ifPresentOrElse(
                            currency -> entry.price =
                                    new FlatTask.Price(Prices.parse(amount, currency, Locale.ENGLISH), currency),
                            () -> entry.known("price", (amount + " " + code).strip()));
        } catch (Refusal unreadable) {
            entry.unreadable("price", amount + " " + code);
        }
    }

    private String cell(Row row, Column column) {
        return row.cell(columns.getOrDefault(column, -1));
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
