package app.canopy.task.quickadd;

import app.canopy.task.quickadd.Meaning.Role;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One language's ways to say when, as regular expressions over {@linkplain Word#folded folded} words. It is filled once,
 * by its language's class: terms and lead-ins first, since the patterns are built from them.
 */
final class Vocabulary {

    /** @param needs roles of which the line must also have one, for words too common to trust alone */
    record Form(Meaning meaning, Pattern pattern, Set<Role> needs) {}

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z]+)}");

    private final Map<String, String> placeholders = new HashMap<>(Map.of(
            "day", "(?<day>\\d{1,2})",
            "mm", "(?<month>\\d{1,2})",
            "year", "(?<year>20\\d\\d)",
            "hour", "(?<hour>\\d{1,2})",
            "minute", "(?<minute>\\d\\d)",
            "ampm", "(?<ampm>[ap])\\.? ?m",
            "iso", "(?<year>\\d{4})-(?<month>\\d\\d)-(?<day>\\d\\d)",
            // Other pairs, such as 3:16, are more often a verse or a score.
            "clock", "(?=\\d\\d:|\\d:\\d[05])(?<hour>\\d{1,2}):(?<minute>\\d\\d)"));

    private final Map<Term, List<Pattern>> terms = new EnumMap<>(Term.class);
    private final List<Form> forms = new ArrayList<>();
    private final String deadline;
    private final String start;
    private final Set<String> binding;

    /**
     * @param deadline may come before any day
     * @param start may come before the first day of a repeat
     * @param binding words, set apart by spaces, that tie what follows to the title: "notes from Monday"
     */
    Vocabulary(String deadline, String start, String binding) {
        this.deadline = deadline;
        this.start = start;
        this.binding = Set.of(binding.strip().split("\\s+"));
    }

    /** The spellings of each value in turn, set apart by spaces. */
    Vocabulary term(Term term, String spellings) {
        String[] values = spellings.strip().split("\\s+");
        terms.put(term, Stream.of(values).map(Pattern::compile).toList());
        String digits = term == Term.COUNT ? "[1-9]\\d{0,2}|" : "";
        placeholders.put(term.group(), "(?<" + term.group() + ">" + digits + String.join("|", values) + ")");
        return this;
    }

    /** Defines {@code {weekdays}}: a list such as "mondays, tue and fri". */
    Vocabulary weekdaysJoinedBy(String and) {
        List<String> names =
                spellings(Term.WEEKDAY).stream().map(Pattern::pattern).toList();
        String day = "(?:" + String.join("|", names) + ")s?";
        placeholders.put("weekdays", "(?<weekdays>" + day + "(?:(?:[ ,/]| (?:" + and + ") )" + day + "){0,6})");
        return this;
    }

    Vocabulary says(Meaning meaning, String... patterns) {
        return saysBeside(Set.of(), meaning, patterns);
    }

    Vocabulary saysBeside(Set<Role> needs, Meaning meaning, String... patterns) {
        for (String pattern : patterns) {
            if (meaning.role() == Role.DAY) {
                add(meaning, "(?:(?:" + deadline + ") )?(?:" + pattern + ")", needs);
                add(meaning, "(?:" + start + ") (?:" + pattern + ")", Set.of(Role.REPEAT));
            } else {
                add(meaning, pattern, needs);
            }
        }
        return this;
    }

    List<Form> forms() {
        return forms;
    }

    boolean bindsToTitle(String word) {
        return binding.contains(word);
    }

    /** Counted from 1. */
    Optional<Integer> valueOf(Term term, String word) {
        List<Pattern> values = spellings(term);
        return IntStream.rangeClosed(1, values.size())
                .filter(value -> values.get(value - 1).matcher(word).matches())
                .boxed()
                .findFirst();
    }

    private List<Pattern> spellings(Term term) {
        return terms.getOrDefault(term, List.of());
    }

    private void add(Meaning meaning, String pattern, Set<Role> needs) {
        // An unknown name stays in its braces, which fails to compile.
        String regex = PLACEHOLDER
                .matcher(pattern)
                .replaceAll(name -> Matcher.quoteReplacement(placeholders.getOrDefault(name.group(1), name.group())));
        forms.add(new Form(meaning, Pattern.compile(regex), needs));
    }
}
