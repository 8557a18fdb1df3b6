package app.canopy.task.quickadd;

import app.canopy.schedule.Schedule;
import app.canopy.task.quickadd.QuickAdd.Part;
import app.canopy.task.quickadd.QuickAdd.Part.Kind;
import java.text.Normalizer;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Shares the words of one line between the title and the parts. */
final class LineReader {

    private static final Pattern TAG =
            Pattern.compile("#(?!\\p{Nd}+$)(?=.*[\\p{L}\\p{Nd}])[\\p{L}\\p{Nd}_-][\\p{L}\\p{M}\\p{Nd}_-]{0,49}");
    private static final Pattern PRIORITY = Pattern.compile("![1-3]");

    private final List<Word> words;
    private final Set<Part> dismissed;
    private final Set<Word> taken = new HashSet<>();
    private final SortedMap<Integer, Part> parts = new TreeMap<>();

    LineReader(List<Word> words, Set<Part> dismissed) {
        this.words = words;
        this.dismissed = dismissed;
    }

    QuickAdd read(Vocabulary vocabulary, ZonedDateTime now) {
        List<Word> prose =
                words.stream().filter(word -> !isTag(word) && !isPriority(word)).toList();
        if (prose.isEmpty()) {
            return new QuickAdd(Word.join(words), Optional.empty(), List.of(), OptionalInt.empty(), List.of());
        }
        Optional<Schedule> schedule = takeSchedule(new TrailingPhrases(prose, vocabulary, now).phrases(), now);
        List<String> tags = takeTags();
        OptionalInt priority = takePriority();
        List<Word> title = words.stream().filter(word -> !taken.contains(word)).toList();
        return new QuickAdd(Word.join(title), schedule, tags, priority, List.copyOf(parts.values()));
    }

    private Optional<Schedule> takeSchedule(List<Phrase> phrases, ZonedDateTime now) {
        List<Phrase> kept = phrases.stream()
                .filter(phrase -> !isDismissed(phrase.kind(), wordsOf(phrases, phrase.kind())))
                .toList();
        Optional<Schedule> schedule = new ScheduleBuilder(kept, now).schedule();
        if (schedule.isPresent()) {
            kept.stream().map(Phrase::kind).distinct().forEach(kind -> take(kind, wordsOf(kept, kind)));
        }
        return schedule;
    }

    private List<String> takeTags() {
        var tags = new ArrayList<String>();
        var seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Word word : words) {
            if (isTag(word) && !isDismissed(Kind.TAG, List.of(word))) {
                take(Kind.TAG, List.of(word));
                String tag = composed(word).substring(1);
                if (seen.add(tag)) {
                    tags.add(tag);
                }
            }
        }
        return tags;
    }

    private OptionalInt takePriority() {
        for (Word word : words.reversed()) {
            if (isPriority(word) && !isDismissed(Kind.PRIORITY, List.of(word))) {
                take(Kind.PRIORITY, List.of(word));
                return OptionalInt.of(Integer.parseInt(word.text().substring(1)));
            }
        }
        return OptionalInt.empty();
    }

    private void take(Kind kind, List<Word> part) {
        parts.put(part.getFirst().position(), new Part(kind, Word.join(part)));
        taken.addAll(part);
    }

    private boolean isDismissed(Kind kind, List<Word> part) {
        return dismissed.contains(new Part(kind, Word.join(part)));
    }

    private static List<Word> wordsOf(List<Phrase> phrases, Kind kind) {
        return phrases.stream()
                .filter(phrase -> phrase.kind() == kind)
                .flatMap(phrase -> phrase.words().stream())
                .toList();
    }

    private static boolean isTag(Word word) {
        return TAG.matcher(composed(word)).matches();
    }

    private static boolean isPriority(Word word) {
        return PRIORITY.matcher(word.text()).matches();
    }

    private static String composed(Word word) {
        return Normalizer.normalize(word.text(), Normalizer.Form.NFC);
    }
}
