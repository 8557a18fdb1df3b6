package app.canopy.list;

/**
 * A list with the figures that change as its tasks do.
 *
 * @param revision rises with every change to the list, its members or its tasks
 */
public record ListState(TaskList list, Tally tally, long revision) {}
