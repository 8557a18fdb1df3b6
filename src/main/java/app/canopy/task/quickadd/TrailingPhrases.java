package app.canopy.task.quickadd;

import app.canopy.task.quickadd.Meaning.Role;
import app.canopy.task.quickadd.Vocabulary.Form;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the longest run of words at the end of a line that says when, and decides whether to trust it. */
final class TrailingPhrases {

    /** More than any real ending has; it keeps the cost the same for a line of any length. */
    private static final int MAX_WORDS = 20;

    private static final Pattern DATE_IN_FIGURES = Pattern.compile("\\d{1,4}[/.-]\\d{1,2}([/.-]\\d{1,4})?");

    private final List<Word> words;
    private final List<String> folded;
    private final Vocabulary vocabulary;
    private final ZonedDateTime now;

    TrailingPhrases(List<Word> line, Vocabulary vocabulary, ZonedDateTime now) {
        this.words = line.subList(Math.max(0, line.size() - MAX_WORDS), line.size());
        this.folded = words.stream().map(Word::folded).toList();
        this.vocabulary = vocabulary;
        this.now = now;
    }

    /** Empty when in doubt. A shorter run is then not tried, since half of a date is a wrong date. */
    List<Phrase> phrases() {
        for (int start = 0; start < words.size(); start++) {
            Optional<List<Phrase>> run = readFrom(start, List.of());
            if (run.isPresent()) {
                return isTrusted(start, run.get()) ? run.get() : List.of();
            }
        }
        return List.of();
    }

    private Optional<List<Phrase>> readFrom(int start, List<Phrase> before) {
        if (start == words.size()) {
            return Optional.of(before).filter(TrailingPhrases::belongTogether);
        }
        List<Form> forms = formsThatCouldStartAt(start, before);
        for (int end = words.size(); end > start; end--) {
            String text = String.join(" ", folded.subList(start, end));
            for (Form form : forms) {
                Matcher matcher = form.pattern().matcher(text);
                if (matcher.matches()) {
                    var phrase = new Phrase(words.subList(start, end), form, matcher.toMatchResult(), vocabulary);
                    Optional<List<Phrase>> run = readFrom(
                            end,
                            Stream.concat(before.stream(), Stream.of(phrase)).toList());
                    if (run.isPresent()) {
                        return run;
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Most words start no form at all, and this runs at every keystroke. */
    private List<Form> formsThatCouldStartAt(int start, List<Phrase> before) {
        String rest = String.join(" ", folded.subList(start, words.size()));
        return vocabulary.forms().stream()
                .filter(form -> form.pattern().matcher(rest).lookingAt())
                .filter(form -> !has(before, Set.of(form.meaning().role())))
                .toList();
    }

    private static boolean belongTogether(List<Phrase> run) {
        Role first = run.getFirst().role();
        // In "movie night tomorrow" and "plan Sunday every Friday", the first of these words is title.
        if (first == Role.PART_OF_DAY
                || (first == Role.DAY
                        && run.stream().anyMatch(phrase -> !phrase.weekdays().isEmpty()))) {
            return false;
        }
        return run.stream().map(phrase -> phrase.form().needs()).allMatch(needs -> needs.isEmpty() || has(run, needs));
    }

    private boolean isTrusted(int start, List<Phrase> run) {
        return start > 0
                && !vocabulary.bindsToTitle(folded.get(start - 1))
                && (has(run, Set.of(Role.DAY, Role.REPEAT)) || !followsUnreadDay(start))
                && new ScheduleBuilder(run, now).schedule().isPresent();
    }

    /** A time alone means today or tomorrow, which would be wrong after a day that was not understood: "3/4 5pm". */
    private boolean followsUnreadDay(int start) {
        String previous = folded.get(start - 1);
        return DATE_IN_FIGURES.matcher(previous).matches()
                || folded.subList(Math.max(0, start - 2), start).stream()
                        .anyMatch(word -> is(Term.WEEKDAY, word) || is(Term.MONTH, word));
    }

    private boolean is(Term term, String word) {
        return vocabulary.valueOf(term, word).isPresent();
    }

    private static boolean has(List<Phrase> run, Set<Role> roles) {
        return run.stream().anyMatch(phrase -> roles.contains(phrase.role()));
    }
}
