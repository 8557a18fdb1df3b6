package app.canopy.transfer.read.table;

import app.canopy.schedule.Due;
import app.canopy.task.Priority;
import app.canopy.transfer.read.DayOrder;
import app.canopy.transfer.read.FormatReader;
import app.canopy.transfer.read.ParseState;
import app.canopy.transfer.read.TaskEntry;
import app.canopy.transfer.read.value.FieldValues;
import java.time.ZoneId;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** TickTick's backup. The rows above its header only explain the file. */
public final class TickTickReader implements FormatReader {

    private static final Set<String> USED = Set.of(
            "listname",
            "title",
            "kind",
            "tags",
            "content",
            "ischecklist",
            "startdate",
            "duedate",
            "repeat",
            "priority",
            "status",
            "createdtime",
            "completedtime",
            "order",
            "timezone",
            "isallday",
            "isfloating",
            "columnorder",
            "viewmode",
            "taskid",
            "parentid",
            "projectkind");
    private static final Map<Integer, Priority> PRIORITIES =
            Map.of(5, Priority.HIGH, 3, Priority.MEDIUM, 1, Priority.LOW, 0, Priority.NONE);
    private static final Pattern CHECKLIST_ITEM = Pattern.compile("\\n?([▫▪])\uFE0F? ?");

    private final Table table;

    public TickTickReader(Table table) {
        this.table = table;
    }

    @Override
    public void read(String text, ParseState state) {
        var dates = new DayOrder(
                state, () -> table.rows().map(row -> table.get(row, "duedate") + " " + table.get(row, "startdate")));
        table.forEach(state, row -> {
            TaskEntry entry = state.entry(row.line());
            entry.title = table.get(row, "title");
            entry.key = FieldValues.whole(table.get(row, "taskid"));
            entry.parentKey = FieldValues.whole(table.get(row, "parentid"));
            entry.note(CHECKLIST_ITEM
                    .matcher(table.get(row, "content"))
                    .replaceAll(item -> item.group(1).equals("▪") ? "\n- [x] " : "\n- [ ] ")
                    .strip());
            entry.tags(table.get(row, "tags"));
            entry.created(table.get(row, "createdtime"));
            String priority = table.get(row, "priority");
            if (!priority.isEmpty()) {
                FieldValues.integer(priority)
                        .map(PRIORITIES::get)
                        .ifPresentOrElse(read -> entry.priority = read, () -> entry.unreadable("priority", priority));
            }
            status(row, entry, state);
            schedule(row, entry, dates);
            table.keepOthers(row, entry, USED);
            state.list(table.get(row, "listname")).add(entry);
        });
    }

    private void status(Row row, TaskEntry entry, ParseState state) {
        String status = table.get(row, "status");
        switch (FieldValues.integer(status).orElse(status.isEmpty() ? 0 : Integer.MAX_VALUE)) {
            case 0 -> {}
            case 1, 2 -> {
                entry.done = true;
                entry.known("completed", table.get(row, "completedtime"));
            }
            case -1 -> {
                entry.done = true;
                entry.known("status", state.label("abandoned"));
            }
            default -> entry.unreadable("status", status);
        }
    }

    private void schedule(Row row, TaskEntry entry, DayOrder dates) {
        String start = table.get(row, "startdate");
        String due = table.get(row, "duedate");
        String zoneName = table.get(row, "timezone");
        ZoneId zone = entry.zone(zoneName);
        boolean allDay = FieldValues.isTrue(table.get(row, "isallday"));
        entry.due(
                due.isEmpty() ? start : due,
                dates,
                moment -> allDay ? Due.on(moment.nearestDay(zone)) : moment.exactly(zone));
        entry.known("start", due.isEmpty() || due.equals(start) ? "" : start);
        entry.repeat(table.get(row, "repeat").replaceAll(";?TT_\\w+=[^;]*", ""), false);
    }
}
