package app.canopy.transfer.read;

/** One task a line. */
final class LinesReader implements FormatReader {

    @Override
    public void read(String text, Harvest harvest) {
        Words.forEachLine(text, (line, number) -> {
            if (!Words.trim(line).isEmpty()) {
                Entry entry = harvest.entry(number);
                entry.title = line;
                harvest.list("").add(entry);
            }
        });
    }
}
