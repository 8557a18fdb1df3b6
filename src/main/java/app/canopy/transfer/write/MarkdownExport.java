package app.canopy.transfer.write;

import static java.util.stream.Collectors.joining;

import app.canopy.list.TaskList;
import app.canopy.schedule.Repeat;
import app.canopy.task.FlatTask;
import app.canopy.transfer.syntax.Syntax;
import java.io.IOException;
import java.io.Writer;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.StringJoiner;

/** A checklist under a heading for each list, with the signs of Obsidian's Tasks plug-in. */
final class MarkdownExport implements ListWriter {

    private final Writer out;

    MarkdownExport(Writer out) {
        this.out = out;
    }

    @Override
    public void startList(TaskList list) throws IOException {
        out.write("# " + Syntax.guardMarkdown(ListWriter.nameOf(list)) + "\n\n");
    }

    @Override
    public void write(FlatTask task) throws IOException {
        String indent = "  ".repeat(task.depth());
        var line = new StringJoiner(" ", indent, "\n")
                .add(task.done() ? "- [x]" : "- [ ]")
                .add(Syntax.guardMarkdown(task.title()));
        task.tags().forEach(tag -> line.add((tag.matches("\\d+") ? "🏷 " : "#") + tag));
        switch (task.priority()) {
            case HIGH -> line.add("⏫");
            case MEDIUM -> line.add("🔼");
            case LOW -> line.add("🔽");
            case NONE -> {}
        }
        task.due().filter(due -> due.time() != null).ifPresent(due -> line.add("⏰ " + due.time() + " " + due.zone()));
        task.repeat()
                .ifPresent(
                        repeat -> line.add("🔁 " + recurrence(repeat) + (repeat.fromCompletion() ? " when done" : "")));
        task.due().ifPresent(due -> line.add("📅 " + due.date()));
        out.write(line.toString());
        // Quoted, so that a checklist in the notes does not turn into subtasks.
        for (String note : task.notes().strip().lines().toList()) {
            out.write(indent + (note.isEmpty() ? "  >" : "  > ") + note + "\n");
        }
    }

    @Override
    public void endList() throws IOException {
        out.write('\n');
    }

    private static String recurrence(Repeat repeat) {
        if (repeat.rule().equals(Repeat.weekdays().rule())) {
            return "every weekday";
        }
        if (!Repeat.every(repeat.interval(), repeat.unit(), repeat.days())
                .rule()
                .equals(repeat.rule())) {
            return repeat.rule();
        }
        String unit = repeat.unit().name().toLowerCase(Locale.ROOT);
        String days = repeat.days().stream()
                .map(day -> day.getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                .collect(joining(", "));
        return "every " + (repeat.interval() == 1 ? unit : repeat.interval() + " " + unit + "s")
                + (days.isEmpty() ? "" : " on " + days);
    }
}
