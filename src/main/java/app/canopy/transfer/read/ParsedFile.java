package app.canopy.transfer.read;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/**
 * The result of reading a file.
 *
 * @param fingerprint the same for the same text, whatever its encoding and line ends
 * @param layout present for a table whose columns can be chosen
 */
public record ParsedFile(
        ImportFormat format,
        String fingerprint,
        ZoneId zone,
        Optional<ColumnLayout> layout,
        List<SourceList> lists,
        List<Warning> warnings) {}
