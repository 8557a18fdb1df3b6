package app.canopy.transfer.read.table;

import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.text.MarkdownReader;
import app.canopy.transfer.read.value.Dates;
import app.canopy.transfer.read.value.Strings;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the separator and the header of a text that may be a table. */
public final class TableDetector {

    private static final int ROWS_ABOVE_HEADER = 30;
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[,;\\t ]*(?=\\n)", Pattern.CASE_INSENSITIVE);

    private static final List<String> SOLE_NAMES = Strings.keys("title, task, subject");

    private record Candidate(RowSplitter cells, List<Row> sample, int header, int score, double regularity) {}

    private TableDetector() {}

    public static Table find(String text, String fileName, Answers answers) {
        Matcher declared = DECLARED.matcher(text);
        boolean isDeclared = declared.lookingAt()
                && !declared.group(1).equals("\"")
                && declared.group(1).length() == 1;
        String body = isDeclared ? text.substring(declared.end()) : text;
        Candidate best = (isDeclared ? declared.group(1) : "\t;,|")
                .chars()
                .mapToObj(separator -> examine(new RowSplitter(body, (char) separator)))
                .max(Comparator.comparingInt(Candidate::score).thenComparingDouble(Candidate::regularity))
                .orElseThrow();
        boolean marked = isDeclared || fileName.endsWith(".csv") || fileName.endsWith(".tsv");
        boolean named = best.header() >= 0;
        boolean regular = best.regularity() >= 0.8 && !isProse(best);
        if (named
                ? best.sample().get(best.header()).cells().size() == 1 && !(marked && regular)
                : !regular && (!marked || best.regularity() < 0.5)) {
            best = examine(new RowSplitter(body, RowSplitter.NO_SEPARATOR));
        }
        List<Row> sample = best.sample();
        int header = best.header();
        boolean certain = header >= 0
                && (marked || sample.get(header).filled() > 1)
                && sample.subList(0, header).stream().noneMatch(row -> MarkdownReader.isTask(row.cell(0)))
                && (best.cells().separator() != '|' || !MarkdownReader.hasTasks(text));
        boolean likely = marked || header >= 0 || (regular && sample.size() > 1);
        Optional<Boolean> answered = answers.choice(Answers.HEADER, List.of(true, false), Object::toString);
        int widest = IntStream.range(0, sample.size())
                .filter(index -> sample.get(index).filled() > 1)
                .findFirst()
                .orElse(0);
        if (header < 0 && !sample.isEmpty() && answered.orElseGet(() -> headsDates(sample, widest))) {
            header = widest;
        }
        return new Table(
                best.cells(), sample, answered.orElse(true) ? header : -1, certain || (marked && regular), likely);
    }

    private static Candidate examine(RowSplitter cells) {
        List<Row> sample = cells.sample();
        int header = -1;
        int best = 0;
        long widestAbove = 0;
        for (int index = 0; index < Math.min(sample.size(), ROWS_ABOVE_HEADER); index++) {
            Row row = sample.get(index);
            int score = ColumnDetector.score(row.cells());
            // Further down, a row needs more to be a header, or a task called "Name" would hide those above it.
            boolean stands = index == 0 || score > 3 || (row.filled() > 1 && row.filled() > widestAbove);
            boolean alone = index < 3 && widestAbove == 1 && best <= 2 && SOLE_NAMES.contains(Strings.key(row.text()));
            if ((score > best && stands) || alone) {
                header = index;
                best = score;
            }
            widestAbove = Math.max(widestAbove, row.filled());
        }
        long alike = sample.stream()
                .filter(row -> row.cells().size() > 1)
                .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()))
                .values()
                .stream()
                .max(Long::compare)
                .orElse(0L);
        return new Candidate(cells, sample, header, best, alike / (double) Math.max(1, sample.size()));
    }

    /** Sentences have a space after each comma, and no column of dates or statuses. */
    private static boolean isProse(Candidate candidate) {
        char separator = candidate.cells().separator();
        List<Row> sample = candidate.sample();
        if (separator == '\t') {
            return sample.stream().allMatch(row -> row.filled() == 1);
        }
        return candidate
                        .cells()
                        .text()
                        .lines()
                        .limit(sample.size())
                        .noneMatch(line -> line.replace(separator + " ", "").indexOf(separator) >= 0)
                && sample.stream().noneMatch(row -> row.cells().stream().skip(1).anyMatch(Dates::isDate));
    }

    /** Names that Canopy does not know are still names if they stand above dates. */
    private static boolean headsDates(List<Row> sample, int first) {
        Row row = sample.get(first);
        return row.filled() > 1
                && row.cells().stream().noneMatch(Dates::isDate)
                && IntStream.range(0, row.width())
                        .anyMatch(column -> !row.cell(column).isEmpty()
                                && sample.stream().anyMatch(below -> Dates.isDate(below.cell(column))));
    }
}
