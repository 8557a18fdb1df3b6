package app.canopy.transfer;

import app.canopy.platform.Message;
import app.canopy.task.FlatTask;
import app.canopy.transfer.read.ImportFormat;
import app.canopy.transfer.read.ParsedFile;
import app.canopy.transfer.read.Warning;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * What a file holds, as it would be stored.
 *
 * @param id that of the import, once it is made
 * @param earlier the user's last import of the same text, unless it was undone
 */
public record Preview(UUID id, String fileName, ParsedFile reading, Optional<Receipt> earlier) {

    public ImportFormat format() {
        return reading.format();
    }

    /** Of all lists, each task before its subtasks. */
    public List<FlatTask> tasks() {
        return reading.lists().stream().flatMap(list -> list.tasks().stream()).toList();
    }

    /** {@link Warning#message} gives the text of each, with its line. */
    public List<Warning> warnings() {
        return Stream.concat(
                        earlier.stream()
                                .map(receipt -> new Warning(
                                        0,
                                        Message.of(
                                                "import.warning.again",
                                                LocalDate.ofInstant(receipt.at(), reading.zone())))),
                        reading.warnings().stream())
                .toList();
    }
}
