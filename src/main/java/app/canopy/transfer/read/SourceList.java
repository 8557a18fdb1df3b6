package app.canopy.transfer.read;

import app.canopy.list.Colour;
import app.canopy.list.ListService;
import app.canopy.platform.TypedText;
import app.canopy.task.Destination;
import app.canopy.task.FlatTask;
import java.util.Currency;
import java.util.List;
import java.util.Optional;

/**
 * The tasks that a file has in one list.
 *
 * @param name empty for those that it has in none
 */
public record SourceList(
        String name,
        boolean inbox,
        Colour colour,
        Optional<Currency> currency,
        boolean archived,
        List<FlatTask> tasks) {

    /** With no name of its own, it takes the file's. */
    public Destination.NewList asNewList(String fileName) {
        String stem = TypedText.line(fileName.replaceFirst("\\.\\w{1,8}$", ""));
        return new Destination.NewList(
                name.isEmpty() ? TypedText.start(stem, ListService.MAX_NAME_LENGTH) : name, colour, currency, archived);
    }
}
