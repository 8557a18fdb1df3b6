package app.canopy.transfer.write;

import app.canopy.list.TaskList;
import app.canopy.task.FlatTask;
import java.io.IOException;

/** Writes lists in one format, task by task. */
public interface ListWriter {

    /** An Inbox has the same name in every language, by which an import knows it again. */
    static String nameOf(TaskList list) {
        return list.name().orElse("Inbox");
    }

    void startList(TaskList list) throws IOException;

    void write(FlatTask task) throws IOException;

    default void endList() throws IOException {}

    default void finish() throws IOException {}
}
