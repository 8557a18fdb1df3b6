package app.canopy.transfer.write;

import app.canopy.list.TaskList;
import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.task.FlatTask;
import app.canopy.task.Priority;
import app.canopy.task.money.Prices;
import app.canopy.transfer.syntax.Syntax;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** RFC 4180, with the byte-order mark without which Excel misreads UTF-8. */
final class CsvExport implements ListWriter {

    private final CsvWriter csv;
    private String list = "";

    CsvExport(Writer out) throws IOException {
        out.write('\uFEFF');
        csv = CsvWriter.builder().build(out);
        csv.writeRecord(
                "Title",
                "Done",
                "Due date",
                "Due time",
                "Time zone",
                "Priority",
                "Tags",
                "Repeat",
                "Repeat from",
                "Notes",
                "List",
                "Quantity",
                "Unit price",
                "Currency",
                "Assignee",
                "Created",
                "Id",
                "Parent id");
    }

    @Override
    public void startList(TaskList started) {
        list = ListWriter.nameOf(started);
    }

    @Override
    public void write(FlatTask task) {
        csv.writeRecord(Stream.of(
                        task.title(),
                        task.done() ? "yes" : "no",
                        cell(task.due().map(Due::date)),
                        cell(task.due().map(Due::time)),
                        cell(task.due().map(Due::zone)),
                        task.priority() == Priority.NONE
                                ? ""
                                : task.priority().name().toLowerCase(Locale.ROOT),
                        String.join(", ", task.tags()),
                        cell(task.repeat().map(Repeat::rule)),
                        cell(task.repeat().map(repeat -> repeat.fromCompletion() ? "completion" : "due date")),
                        task.notes().strip(),
                        list,
                        task.quantity() == 1 ? "" : Integer.toString(task.quantity()),
                        cell(task.unitPrice()
                                .map(price -> Prices.plain(price.minorUnits(), price.currency(), Locale.ENGLISH))),
                        cell(task.unitPrice().map(FlatTask.Price::currency)),
                        cell(task.assignee()),
                        cell(task.createdAt().map(created -> created.truncatedTo(ChronoUnit.SECONDS))),
                        task.id().toString(),
                        cell(task.parent()))
                .map(Syntax::guardCell)
                .toList());
    }

    @Override
    public void finish() throws IOException {
        csv.flush();
    }

    private static String cell(Optional<?> value) {
        return value.map(Object::toString).orElse("");
    }
}
