package app.canopy.task.quickadd;

import static java.util.stream.Collectors.toSet;

import app.canopy.schedule.Repeat.Unit;
import app.canopy.task.quickadd.Meaning.Role;
import app.canopy.task.quickadd.QuickAdd.Part.Kind;
import app.canopy.task.quickadd.Vocabulary.Form;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Stream;

/** Words that fit one form of a vocabulary, and the values they hold. */
record Phrase(List<Word> words, Form form, MatchResult match, Vocabulary vocabulary) {

    private static final List<Unit> UNITS = List.of(Unit.DAY, Unit.WEEK, Unit.MONTH, Unit.YEAR);
    private static final List<PartOfDay> PARTS = List.of(PartOfDay.MORNING, PartOfDay.AFTERNOON, PartOfDay.EVENING);

    Meaning meaning() {
        return form.meaning();
    }

    Role role() {
        return meaning().role();
    }

    Kind kind() {
        return role() == Role.REPEAT ? Kind.REPEAT : Kind.DATE;
    }

    Optional<String> text(String group) {
        return form.pattern().namedGroups().containsKey(group)
                ? Optional.ofNullable(match.group(form.pattern().namedGroups().get(group)))
                : Optional.empty();
    }

    Optional<Integer> number(String group) {
        return text(group).filter(text -> Character.isDigit(text.charAt(0))).map(Integer::valueOf);
    }

    Optional<Integer> value(Term term) {
        return number(term.group()).or(() -> text(term.group()).flatMap(word -> vocabulary.valueOf(term, word)));
    }

    int count() {
        return value(Term.COUNT).orElse(1);
    }

    Optional<Unit> unit() {
        return value(Term.UNIT).or(() -> value(Term.ADVERB)).map(value -> UNITS.get(value - 1));
    }

    Optional<PartOfDay> partOfDay() {
        return value(Term.PART).map(value -> PARTS.get(value - 1));
    }

    Optional<DayOfWeek> weekday() {
        return value(Term.WEEKDAY).map(DayOfWeek::of);
    }

    Set<DayOfWeek> weekdays() {
        return text("weekdays").stream()
                .flatMap(list -> Stream.of(list.split("[ ,/]")))
                .flatMap(word -> Stream.of(word, word.replaceFirst("s$", "")))
                .flatMap(word -> vocabulary.valueOf(Term.WEEKDAY, word).stream())
                .map(DayOfWeek::of)
                .collect(toSet());
    }
}
