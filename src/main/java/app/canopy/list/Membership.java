package app.canopy.list;

/** What a member may do: a viewer reads, an editor also changes tasks, an owner also changes the list and its members. */
public enum Membership {
    OWNER,
    EDITOR,
    VIEWER
}
