package app.canopy.change;

/** What Undo or Redo has made of an action. Only one that stands is offered to them. The names are stored. */
public enum ActionState {
    STANDING,
    /** Reverting it was refused, so all that it did is still in effect. */
    PASSED_OVER,
    /** Some of it had been changed again, and was left. */
    PARTLY_REVERTED,
    REVERTED
}
