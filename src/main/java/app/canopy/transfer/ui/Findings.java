package app.canopy.transfer.ui;

import app.canopy.platform.Message;
import app.canopy.transfer.read.ImportFormat;
import app.canopy.transfer.read.Layout;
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
record Findings(
        Outcome outcome, Optional<ImportFormat> format, Optional<Layout> layout, Map<String, List<String>> questions) {

    static final Findings NONE = new Findings(new Outcome.Unread(), Optional.empty(), Optional.empty(), Map.of());

    Findings after(Outcome next) {
        return switch (next) {
            case Outcome.Read read -> new Findings(next, Optional.of(read.format()), read.layout(), questions);
            case Outcome.Asked asked -> {
                var all = new HashMap<>(questions);
                all.put(asked.parameter(), asked.choices());
                yield new Findings(
                        next,
                        format.or(() -> asked.layout().map(table -> ImportFormat.CSV)),
                        asked.layout(),
                        Map.copyOf(all));
            }
            default -> new Findings(next, format, layout, questions);
        };
    }

    Findings with(Layout chosen) {
        return new Findings(outcome, format, Optional.of(chosen), questions);
    }

    Optional<Outcome.Read> read() {
        return outcome instanceof Outcome.Read read ? Optional.of(read) : Optional.empty();
    }

    boolean isBusy() {
        return outcome instanceof Outcome.Busy;
    }

    Optional<Message> problem() {
        return switch (outcome) {
            case Outcome.Failed failed -> Optional.of(failed.reason());
            case Outcome.Asked asked -> Optional.of(asked.reason());
            default -> Optional.empty();
        };
    }
}
