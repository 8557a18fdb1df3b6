package app.canopy.transfer.ui;

import app.canopy.platform.Message;
import app.canopy.transfer.read.ColumnLayout;
import app.canopy.transfer.read.ImportFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What reading has shown.
 *
 * @param layout the latest known, so that a choice of columns that fails can be put right
 * @param questions the choices of each question so far, so that an answer can be changed
 */
record ReadResults(
        ReadStatus outcome,
        Optional<ImportFormat> format,
        Optional<ColumnLayout> layout,
        Map<String, List<String>> questions) {

    static final ReadResults NONE =
            new ReadResults(new ReadStatus.Unread(), Optional.empty(), Optional.empty(), Map.of());

    ReadResults after(ReadStatus next) {
        return switch (next) {
            case ReadStatus.Read read -> new ReadResults(next, Optional.of(read.format()), read.layout(), questions);
            case ReadStatus.Asked asked -> {
                var all = new HashMap<>(questions);
                all.put(asked.parameter(), asked.choices());
                yield new ReadResults(
                        next,
                        format.or(() -> asked.layout().map(table -> ImportFormat.CSV)),
                        asked.layout(),
                        Map.copyOf(all));
            }
            default -> new ReadResults(next, format, layout, questions);
        };
    }

    ReadResults with(ColumnLayout chosen) {
        return new ReadResults(outcome, format, Optional.of(chosen), questions);
    }

    Optional<ReadStatus.Read> read() {
        return outcome instanceof ReadStatus.Read read ? Optional.of(read) : Optional.empty();
    }

    boolean isBusy() {
        return outcome instanceof ReadStatus.Busy;
    }

    Optional<Message> problem() {
        return switch (outcome) {
            case ReadStatus.Failed failed -> Optional.of(failed.reason());
            case ReadStatus.Asked asked -> Optional.of(asked.reason());
            default -> Optional.empty();
        };
    }
}
