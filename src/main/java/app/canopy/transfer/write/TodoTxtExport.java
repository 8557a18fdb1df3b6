package app.canopy.transfer.write;

import app.canopy.list.TaskList;
import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.task.FlatTask;
import app.canopy.task.Priority;
import app.canopy.transfer.syntax.Syntax;
import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/** One line a task. What the format has no place for goes into {@code key:value} words; notes are left out. */
final class TodoTxtExport implements ListWriter {

    private static final Map<Priority, String> LETTERS =
            Map.of(Priority.HIGH, "A", Priority.MEDIUM, "B", Priority.LOW, "C");

    private final Writer out;
    private final Map<Integer, Integer> numberAtDepth = new HashMap<>();
    private String list = "";
    private int parents;
    /** Of the line that is still open: it gets an id only if a subtask follows. */
    private int openDepth = -1;

    TodoTxtExport(Writer out) {
        this.out = out;
    }

    @Override
    public void startList(TaskList started) {
        list = ListWriter.nameOf(started)
                .replace("%", "%25")
                .replace(" ", "%20")
                .replace("/", "%2F");
    }

    @Override
    public void write(FlatTask task) throws IOException {
        if (openDepth >= 0 && task.depth() > openDepth) {
            numberAtDepth.put(openDepth, ++parents);
            out.write(" id:" + parents);
        }
        endList();
        openDepth = task.depth();
        var line = new StringJoiner(" ");
        Optional<String> letter = Optional.ofNullable(LETTERS.get(task.priority()));
        if (task.done()) {
            // A creation date may only follow a completion date, which is not known of every task.
            line.add("x");
        } else {
            letter.ifPresent(present -> line.add("(" + present + ")"));
            task.createdAt()
                    .ifPresent(created -> line.add(
                            LocalDate.ofInstant(created, ZoneOffset.UTC).toString()));
        }
        line.add(Syntax.guardTodoTitle(task.title()));
        task.tags().forEach(tag -> line.add(Syntax.TODO_TAG.matcher("+" + tag).matches() ? "+" + tag : "tag:" + tag));
        task.due().ifPresent(due -> line.add("due:" + due.date()));
        task.due()
                .map(Due::time)
                .ifPresent(time -> line.add("at:" + time.toString().replace(":", "")));
        task.due().map(Due::zone).ifPresent(zone -> line.add("tz:" + zone));
        task.repeat().ifPresent(repeat -> line.add(recurrence(repeat)));
        letter.filter(present -> task.done()).ifPresent(present -> line.add("pri:" + present));
        line.add("list:" + list);
        if (task.depth() > 0) {
            line.add("p:" + numberAtDepth.getOrDefault(task.depth() - 1, 0));
        }
        out.write(line.toString());
    }

    @Override
    public void endList() throws IOException {
        if (openDepth >= 0) {
            out.write('\n');
        }
        openDepth = -1;
    }

    private static String recurrence(Repeat repeat) {
        String strict = repeat.fromCompletion() ? "" : "+";
        return Repeat.every(repeat.interval(), repeat.unit(), Set.of()).rule().equals(repeat.rule())
                ? "rec:" + strict + repeat.interval()
                        + Character.toLowerCase(repeat.unit().name().charAt(0))
                : "rrule:" + strict + repeat.rule();
    }
}
