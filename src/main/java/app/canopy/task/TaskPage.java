package app.canopy.task;

import java.util.List;

/** The tasks in a {@link Window}, in order, and whether the list goes on before and after them. */
public record TaskPage(List<Task> tasks, boolean hasEarlier, boolean hasLater) {}
