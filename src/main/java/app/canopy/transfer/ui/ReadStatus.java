package app.canopy.transfer.ui;

import app.canopy.platform.Message;
import app.canopy.task.Destination;
import app.canopy.task.FlatTask;
import app.canopy.transfer.Preview;
import app.canopy.transfer.read.ColumnLayout;
import app.canopy.transfer.read.ImportFormat;
import app.canopy.transfer.read.SourceList;
import app.canopy.transfer.read.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How far the reading of the chosen file has come. */
sealed interface ReadStatus {

    record Unread() implements ReadStatus {}

    record Busy() implements ReadStatus {}

    record Failed(Message reason) implements ReadStatus {}

    record Asked(String parameter, List<String> choices, Message reason, Optional<ColumnLayout> layout)
            implements ReadStatus {}

    /** Only what the steps show. The file is read again to import it, so that an idle tab holds no hundred thousand tasks. */
    record Read(
            ImportFormat format,
            Optional<ColumnLayout> layout,
            List<Part> parts,
            int done,
            List<Warning> warnings,
            Map<Integer, Destination> proposed)
            implements ReadStatus {

        static final int SHOWN = 50;

        static Read of(Preview preview, Map<Integer, Destination> proposed) {
            var parts = new ArrayList<Part>();
            int room = SHOWN;
            for (SourceList list : preview.reading().lists()) {
                List<FlatTask> first = list.tasks().stream().limit(room).toList();
                room -= first.size();
                Message name = list.inbox()
                        ? Message.of("inbox")
                        : ImportView.nameOf(list.name().isEmpty() ? preview.fileName() : list.name());
                parts.add(new Part(
                        name, list.asNewList(preview.fileName()), list.tasks().size(), first));
            }
            int done = (int) preview.tasks().stream().filter(FlatTask::done).count();
            return new Read(
                    preview.format(),
                    preview.reading().layout(),
                    List.copyOf(parts),
                    done,
                    preview.warnings(),
                    proposed);
        }

        int size() {
            return parts.stream().mapToInt(Part::size).sum();
        }
    }

    /** One of the file's lists. */
    record Part(Message name, Destination.NewList asNew, int size, List<FlatTask> first) {}
}
