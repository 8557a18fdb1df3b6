package app.canopy.task.quickadd;

/** What a phrase can say, in any language. */
enum Meaning {
    TODAY(Role.DAY),
    TOMORROW(Role.DAY),
    DAY_AFTER_TOMORROW(Role.DAY),
    /** The first such weekday after today. */
    COMING_WEEKDAY(Role.DAY),
    /** The first such weekday from today on. */
    THIS_WEEKDAY(Role.DAY),
    /** Monday, unless the phrase names a weekday. */
    NEXT_WEEK(Role.DAY),
    NEXT_MONTH(Role.DAY),
    WEEKEND(Role.DAY),
    IN_UNITS(Role.DAY),
    CALENDAR_DATE(Role.DAY),
    DAY_OF_MONTH(Role.DAY),

    /** An hour on a clock of 24. */
    TIME(Role.TIME),
    /** An hour that may be on a clock of 12, though nothing says so. */
    SPOKEN_TIME(Role.TIME),
    NOON(Role.TIME),
    IN_HOURS(Role.TIME),
    IN_MINUTES(Role.TIME),

    PART_OF_DAY(Role.PART_OF_DAY),

    /** Weekly, unless the phrase names a unit. */
    EVERY(Role.REPEAT),
    EVERY_OTHER(Role.REPEAT),
    EVERY_DAY(Role.REPEAT),
    EVERY_WEEKDAY(Role.REPEAT),
    EVERY_WEEKEND(Role.REPEAT);

    /** A line has at most one phrase in each role. */
    enum Role {
        DAY,
        TIME,
        PART_OF_DAY,
        REPEAT
    }

    private final Role role;

    Meaning(Role role) {
        this.role = role;
    }

    Role role() {
        return role;
    }
}
