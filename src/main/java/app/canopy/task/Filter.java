package app.canopy.task;

/** Which of a list's tasks are shown. */
public enum Filter {
    ALL,
    ACTIVE,
    COMPLETED
}
