package app.canopy.change;

/** What an entry is about. The names are stored. */
public enum Entity {
    TASK,
    LIST,
    /** A user's place on a list. Its id is that of the account. */
    MEMBER
}
