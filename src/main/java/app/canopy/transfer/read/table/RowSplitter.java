package app.canopy.transfer.read.table;

import app.canopy.platform.Refusal;
import app.canopy.transfer.read.value.Strings;
import app.canopy.transfer.syntax.Syntax;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits a text into rows at one separator. Each pass reads the text again, so the rows are never all in memory. */
record RowSplitter(String text, char separator) {

    /** For a table of one column, whose commas are text. */
    static final char NO_SEPARATOR = '\u001F';

    private static final int MAX_COLUMNS = 500;
    private static final int SAMPLE_ROWS = 60;
    private static final int SAMPLE_LENGTH = 200_000;
    private static final Pattern RULE = Pattern.compile(":?-{2,}:?");

    /** The first rows, as far as they can be read. */
    List<Row> sample() {
        var rows = new ArrayList<Row>();
        String start = text.substring(0, Math.min(text.length(), SAMPLE_LENGTH));
        try {
            new RowSplitter(start, separator)
                    .parse(start.contains(separator + " \""))
                    .limit(SAMPLE_ROWS)
                    .forEach(rows::add);
            return rows;
        } catch (CsvParseException | Refusal notThisSeparator) {
            return rows;
        }
    }

    /** Without the blank ones. */
    Stream<Row> rows() {
        return parse(checkQuotes());
    }

    private Stream<Row> parse(boolean padded) {
        // The reader would take a tab after a quote for padding.
        boolean trims = padded && separator != '\t';
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(trims)
                .allowExtraCharsAfterClosingQuote(!trims)
                .ofCsvRecord(text)
                .stream()
                .map(this::toRow)
                .filter(row -> row.width() > 0
                        && !(separator == '|'
                                && RULE.matcher(row.cell(row.width() - 1)).matches()));
    }

    private Row toRow(CsvRecord record) {
        var row = new Row(
                record.getStartingLineNumber(),
                record.getFields().stream()
                        .map(cell -> Syntax.unguardCell(Strings.trim(cell)))
                        .toList());
        if (row.width() > MAX_COLUMNS) {
            throw Refusal.invalid("import.tooManyColumns", row.line(), MAX_COLUMNS);
        }
        return row;
    }

    /**
     * FastCSV lets a quote that is never closed swallow the rest of the file, so this looks first. Returns whether any
     * quoted cell has spaces around it.
     */
    private boolean checkQuotes() {
        boolean padded = false;
        for (int open = text.indexOf('"'); open >= 0; open = text.indexOf('"', open + 1)) {
            int before = skipSpaces(open - 1, -1);
            if (!isBoundary(before)) {
                continue;
            }
            int close = text.indexOf('"', open + 1);
            while (close >= 0 && text.startsWith("\"\"", close)) {
                close = text.indexOf('"', close + 2);
            }
            int after = skipSpaces(close + 1, 1);
            if (close < 0 || !isBoundary(after)) {
                throw Refusal.invalid("import.badQuote", Strings.lineAt(text, open));
            }
            padded |= before != open - 1 || after != close + 1;
            open = close;
        }
        return padded;
    }

    private int skipSpaces(int from, int step) {
        int index = from;
        while (index >= 0 && index < text.length() && text.charAt(index) == ' ') {
            index += step;
        }
        return index;
    }

    private boolean isBoundary(int index) {
        return index < 0 || index >= text.length() || text.charAt(index) == separator || text.charAt(index) == '\n';
    }
}
