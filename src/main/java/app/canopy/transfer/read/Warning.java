package app.canopy.transfer.read;

import app.canopy.platform.Message;

/**
 * Something that was skipped or changed.
 *
 * @param line 0 if it concerns the whole file
 */
public record Warning(long line, Message text) {

    public Message message() {
        return line == 0 ? text : Message.of("import.atLine", line, text);
    }
}
