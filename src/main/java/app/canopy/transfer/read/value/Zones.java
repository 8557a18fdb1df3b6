package app.canopy.transfer.read.value;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import app.canopy.platform.TypedText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Time zones as other programs name them. */
public final class Zones {

    private static final Map<String, String> KNOWN = known();

    private Zones() {}

    public static Optional<ZoneId> named(String name) {
        String rest = TypedText.start(name, 200).replace("\"", "").strip();
        // Calendars put a prefix of their own before the name, as in /mozilla.org/20050126_1/Europe/Berlin.
        while (true) {
            try {
                return Optional.of(ZoneId.of(KNOWN.getOrDefault(rest.toLowerCase(Locale.ROOT), rest)));
            } catch (DateTimeException unknown) {
                if (!rest.contains("/")) {
                    return Optional.empty();
                }
                rest = rest.substring(rest.indexOf('/') + 1);
            }
        }
    }

    /** The JDK's names in any letter case, and those of Windows from ical4j's table. */
    private static Map<String, String> known() {
        var known = new HashMap<String, String>();
        try (InputStream table = requireNonNull(
                Zones.class.getResourceAsStream("/net/fortuna/ical4j/transform/compliance/msTimezones"))) {
            new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split("[;=]", -1))
                    .filter(parts -> parts.length == 3)
                    .forEach(parts -> List.of(parts[0], parts[1])
                            .forEach(name -> known.putIfAbsent(name.toLowerCase(Locale.ROOT), parts[2].strip())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ZoneId.getAvailableZoneIds().forEach(id -> known.put(id.toLowerCase(Locale.ROOT), id));
        return Map.copyOf(known);
    }
}
