package app.canopy.platform.feed;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The topics that one transaction has changed. A topic may come with details, which let a listener catch up without
 * reading everything again. With none, anything about it may have changed.
 */
public final class Changes {

    /** Keeps one topic's word well within a message to the other servers. */
    private static final int MAX_DETAILS = 8;

    private static final String SEPARATOR = "*";

    private final Map<Topic, List<String>> details = new LinkedHashMap<>();

    public void add(Topic topic) {
        details.put(topic, List.of());
    }

    /** A detail is short, and has no asterisk. */
    public void add(Topic topic, String detail) {
        details.merge(
                topic,
                List.of(detail),
                (before, more) -> before.isEmpty() || before.size() == MAX_DETAILS
                        ? List.of()
                        : Stream.concat(before.stream(), more.stream()).toList());
    }

    public boolean isEmpty() {
        return details.isEmpty();
    }

    public void publish(ChangeFeed feed) {
        details.forEach(feed::publish);
    }

    /** For a commit that may or may not have happened, so that no detail can be trusted. */
    public void publishWithoutDetails(ChangeFeed feed) {
        details.keySet().forEach(feed::publish);
    }

    /** One word for each topic, for the other servers. */
    public List<String> asWords() {
        return details.entrySet().stream()
                .map(each -> Stream.concat(Stream.of(each.getKey().name()), each.getValue().stream())
                        .collect(Collectors.joining(SEPARATOR)))
                .toList();
    }

    public static Changes ofWords(List<String> words) {
        var changes = new Changes();
        for (String word : words) {
            List<String> parts = List.of(word.split(Pattern.quote(SEPARATOR), -1));
            changes.details.put(new Topic(parts.getFirst()), parts.subList(1, parts.size()));
        }
        return changes;
    }
}
