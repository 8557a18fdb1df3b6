package app.canopy.transfer.write;

import app.canopy.list.TaskList;
import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.schedule.Schedule;
import app.canopy.task.FlatTask;
import app.canopy.task.Priority;
import app.canopy.transfer.syntax.Syntax;
import java.io.Writer;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Canopy's own format, one task a line. A field that has its default value is left out. */
final class JsonExport implements ListWriter {

    private final JsonGenerator json;

    JsonExport(Writer out, Instant now) {
        json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), out);
        json.writeStartObject();
        json.writeStringProperty("format", "canopy");
        json.writeNumberProperty("version", Syntax.JSON_VERSION);
        json.writeStringProperty("exportedAt", now.toString());
        json.writeArrayPropertyStart("lists");
    }

    @Override
    public void startList(TaskList list) {
        json.writeStartObject();
        json.writeStringProperty("id", list.id().toString());
        json.writeStringProperty("name", ListWriter.nameOf(list));
        json.writeBooleanProperty("inbox", list.isInbox());
        json.writeStringProperty("colour", lower(list.colour()));
        put("currency", list.currency());
        json.writeBooleanProperty("archived", list.archived());
        json.writeArrayPropertyStart("tasks");
    }

    @Override
    public void write(FlatTask task) {
        json.writeStartObject();
        put("id", Optional.of(task.id()));
        put("parentId", task.parent());
        json.writeStringProperty("title", task.title());
        put("notes", Optional.of(task.notes()).filter(notes -> !notes.isEmpty()));
        json.writeBooleanProperty("done", task.done());
        task.schedule().ifPresent(this::putSchedule);
        put(
                "priority",
                Optional.of(task.priority())
                        .filter(priority -> priority != Priority.NONE)
                        .map(JsonExport::lower));
        if (!task.tags().isEmpty()) {
            json.writeArrayPropertyStart("tags");
            task.tags().forEach(json::writeString);
            json.writeEndArray();
        }
        if (task.quantity() != 1) {
            json.writeNumberProperty("quantity", task.quantity());
        }
        task.unitPrice().ifPresent(price -> json.writeNumberProperty("unitPrice", price.minorUnits()));
        put("currency", task.unitPrice().map(FlatTask.Price::currency));
        put("assignee", task.assignee());
        put("createdAt", task.createdAt());
        put("updatedAt", task.updatedAt());
        put("completedAt", task.completedAt());
        json.writeEndObject();
        json.writeRaw('\n');
    }

    @Override
    public void endList() {
        json.writeEndArray();
        json.writeEndObject();
    }

    @Override
    public void finish() {
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private void putSchedule(Schedule schedule) {
        Due due = schedule.due();
        Repeat repeat = schedule.repeat();
        put("dueDate", Optional.of(due.date()));
        put("dueTime", Optional.ofNullable(due.time()));
        put("timeZone", Optional.ofNullable(due.zone()));
        put("repeat", Optional.ofNullable(repeat).map(Repeat::rule));
        put("repeatAnchor", Optional.of(schedule.anchor()).filter(anchor -> !anchor.equals(due.date())));
        if (repeat != null && repeat.fromCompletion()) {
            json.writeBooleanProperty("repeatFromCompletion", true);
        }
    }

    private void put(String name, Optional<?> value) {
        value.ifPresent(present -> json.writeStringProperty(name, present.toString()));
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
