package app.canopy.task.quickadd;

import java.util.Locale;

/** A numbered set of words, such as the months. A pattern asks for one by its name in braces: {@code {month}}. */
enum Term {
    /** From Monday. */
    WEEKDAY,
    MONTH,
    /** Day, week, month, year. */
    UNIT,
    /** Daily, weekly, monthly, yearly. */
    ADVERB,
    /** Morning, afternoon, evening. */
    PART,
    /** From one. */
    COUNT;

    String group() {
        return name().toLowerCase(Locale.ROOT);
    }
}
