package app.canopy.transfer.read.text;

import app.canopy.transfer.read.FormatReader;
import app.canopy.transfer.read.ParseState;
import app.canopy.transfer.read.TaskEntry;
import app.canopy.transfer.read.value.Strings;

/** One task a line. */
public final class LinesReader implements FormatReader {

    @Override
    public void read(String text, ParseState state) {
        Strings.forEachLine(text, (line, number) -> {
            if (!Strings.trim(line).isEmpty()) {
                TaskEntry entry = state.entry(number);
                entry.title = line;
                state.list("").add(entry);
            }
        });
    }
}
