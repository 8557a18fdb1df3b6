package app.canopy.transfer.read;

/** Finds the tasks in a text of one format. */
interface FormatReader {

    void read(String text, Harvest harvest);
}
