package app.canopy.transfer.read.value;

import static java.util.stream.Collectors.joining;

import app.canopy.platform.TypedText;
import app.canopy.task.Limits;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Makes other programs' labels into tags. Equal ones share one string, since a large file repeats them often. */
public final class Tags {

    private static final int REMEMBERED = 10_000;
    private static final Pattern FORBIDDEN = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_-]+");

    private final Map<String, String> known = new HashMap<>();

    /** Empty if nothing usable is left. */
    public String of(String label) {
        String tag = known.get(label);
        if (tag == null) {
            tag = label.length() > Limits.TITLE_LENGTH
                    ? ""
                    : FORBIDDEN
                            .splitAsStream(Limits.tagName(label))
                            .filter(part -> !part.isEmpty())
                            .collect(joining("-"));
            tag = TypedText.length(tag) > Limits.TAG_LENGTH ? "" : tag;
            if (known.size() < REMEMBERED) {
                known.put(label, tag);
            }
        }
        return tag;
    }
}
