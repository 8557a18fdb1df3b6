package app.canopy.change;

import java.util.UUID;

/**
 * What a command did.
 *
 * @param action what Undo takes; it is in the log only if {@code count} is above zero
 * @param count of the things that changed, without the subtasks that only went along
 */
public record Applied(UUID action, int count) {}
