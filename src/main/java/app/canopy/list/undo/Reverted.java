package app.canopy.list.undo;

import app.canopy.change.Action;
import app.canopy.platform.Message;
import java.util.List;
import java.util.UUID;

/**
 * What an Undo or a Redo did.
 *
 * @param action the Undo or the Redo itself, which can be reverted in turn if it changed anything
 * @param of the id of the action that it reverted
 * @param subject what that action was about
 * @param left what has been changed again since and was left as it is, with no more than the first few named
 */
public record Reverted(
        Action action, UUID of, Message subject, boolean changedAnything, int left, List<Message> leftNames) {}
