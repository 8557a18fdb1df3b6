package app.canopy.schedule;

/** The parts of an RRULE that are kept, in the order in which they are written. */
enum RulePart {
    FREQ,
    INTERVAL,
    BYMONTH,
    BYWEEKNO,
    BYYEARDAY,
    BYMONTHDAY,
    BYDAY,
    BYSETPOS,
    WKST,
    COUNT,
    UNTIL
}
