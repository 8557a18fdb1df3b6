package app.canopy.change;

/** What an action set out to do. The names are stored. */
public enum ActionKind {
    ADD,
    RENAME,
    EDIT,
    TICK,
    UNTICK,
    REDATE,
    REORDER,
    MOVE,
    DELETE,
    RESTORE,
    IMPORT,
    CREATE_LIST,
    EDIT_LIST,
    REORDER_LIST,
    ARCHIVE_LIST,
    UNARCHIVE_LIST,
    DELETE_LIST,
    RESTORE_LIST,
    SHARE,
    CHANGE_ROLE,
    REMOVE_MEMBER,
    LEAVE,
    EMPTY_TRASH,
    REMOVE_ACCOUNT,
    /** Stands for everything before the oldest action that the log holds of a list. */
    START
}
