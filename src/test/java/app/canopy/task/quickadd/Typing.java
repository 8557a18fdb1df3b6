package app.canopy.task.quickadd;

import app.canopy.platform.language.Language;
import app.canopy.schedule.Due;
import app.canopy.task.quickadd.QuickAdd.Part;
import java.time.ZonedDateTime;
import java.util.Set;

/** Types a line on Wednesday 15 January 2031 at 10:00, the moment that the manual's examples assume. */
final class Typing {

    static final ZonedDateTime NOW = ZonedDateTime.parse("2031-01-15T10:00+01:00[Europe/Berlin]");

    private Typing() {}

    static QuickAdd type(String line, Language language, Part... dismissed) {
        return QuickAdd.parse(line, language, NOW, Set.of(dismissed));
    }

    static String due(QuickAdd added) {
        Due due = added.schedule().orElseThrow().due();
        return due.date() + (due.time() == null ? "" : " " + due.time());
    }

    static String rule(QuickAdd added) {
        var repeat = added.schedule().orElseThrow().repeat();
        return repeat == null ? null : repeat.rule();
    }
}
