package app.canopy.task.quickadd;

import app.canopy.task.quickadd.Meaning.Role;
import java.util.Set;

final class English {

    private static final String DAY = "{day}(?:st|nd|rd|th)?";
    private static final String ON = "(?:on )?(?:{weekday} )?";

    static final Vocabulary WORDS = new Vocabulary("by|due", "starting|starting from|from|beginning", """
                    the my our your of for from since until till to than about before after not and or except last past
                    every each other first second third fourth 1st 2nd 3rd 4th black cyber good easter
                    """)
            .term(Term.WEEKDAY, """
                    monday|mon tuesday|tues? wednesday|weds? thursday|thu|thurs? friday|fri saturday|sat sunday|sun
                    """)
            .term(Term.MONTH, """
                    january|jan february|feb march|mar april|apr may june|jun july|jul august|aug september|sept?
                    october|oct november|nov december|dec
                    """)
            .term(Term.UNIT, "days? weeks? months? years?")
            .term(Term.ADVERB, "daily weekly monthly yearly|annually")
            .term(Term.PART, "morning afternoon evening|night")
            .term(Term.COUNT, "an?|one two three four five six seven eight nine ten")
            .weekdaysJoinedBy("and|&")
            .says(Meaning.TODAY, "today", "this {part}", "to(?=night){part}")
            .says(Meaning.TOMORROW, "tomorrow|tmrw?")
            .says(Meaning.DAY_AFTER_TOMORROW, "(?:the )?day after tomorrow")
            .says(Meaning.COMING_WEEKDAY, "(?!(?:sat|sun|wed)$){weekday}", "(?:on|this coming) {weekday}")
            .saysBeside(Set.of(Role.TIME), Meaning.COMING_WEEKDAY, "{weekday}")
            .says(Meaning.THIS_WEEKDAY, "this {weekday}")
            .says(
                    Meaning.NEXT_WEEK,
                    "next {weekday}",
                    "(?:on )?{weekday} next week",
                    "next week(?: (?:on )?{weekday})?")
            .says(Meaning.NEXT_MONTH, "next month")
            .says(Meaning.WEEKEND, "(?:this|at the|on the) weekend")
            .says(Meaning.IN_UNITS, "in {count} {unit}")
            .says(
                    Meaning.CALENDAR_DATE,
                    "(?:on )?{iso}",
                    ON + "(?:the )?" + DAY + " (?:of )?{month}(?: {year})?",
                    ON + "{month} (?:the )?" + DAY + "(?: {year})?")
            .says(Meaning.DAY_OF_MONTH, "on (?:{weekday} )?the {day}(?:st|nd|rd|th)")
            .says(Meaning.TIME, "(?:(?:at|by|@) )?{hour}(?:[:.]{minute})? ?{ampm}")
            .says(Meaning.SPOKEN_TIME, "{clock}", "(?:at|by|@) {hour}:{minute}", "at {hour} o'clock")
            .saysBeside(Set.of(Role.DAY, Role.REPEAT), Meaning.SPOKEN_TIME, "at {hour}", "{hour}:{minute}")
            .says(Meaning.NOON, "(?:at|by) (?:noon|midday)")
            .saysBeside(Set.of(Role.DAY, Role.REPEAT), Meaning.NOON, "noon|midday")
            .says(Meaning.IN_HOURS, "in {count} ?(?:hours?|hrs?|h)")
            .says(Meaning.IN_MINUTES, "in {count} ?(?:minutes?|mins?)")
            .says(Meaning.PART_OF_DAY, "(?:in the |at )?{part}")
            .says(
                    Meaning.EVERY,
                    "(?:every|each) (?:{count} )?{unit}",
                    "{adverb}",
                    "(?:every|each) {weekdays}",
                    "(?:weekly|every (?:{count} )?weeks?) on {weekdays}")
            .saysBeside(Set.of(Role.DAY), Meaning.EVERY, "of (?:every|each) (?=month){unit}")
            .says(Meaning.EVERY_OTHER, "every other {unit}", "every other (?:week on )?{weekdays}")
            .says(Meaning.EVERY_DAY, "everyday", "(?:every|each) {part}")
            .says(Meaning.EVERY_WEEKDAY, "(?:every|each) (?:week|work|working |business )day", "on weekdays")
            .says(Meaning.EVERY_WEEKEND, "(?:every|each) weekend");

    private English() {}
}
