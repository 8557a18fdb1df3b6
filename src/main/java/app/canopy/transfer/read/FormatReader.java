package app.canopy.transfer.read;

/** Finds the tasks in a text of one format. */
public interface FormatReader {

    void read(String text, ParseState state);
}
