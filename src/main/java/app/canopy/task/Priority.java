package app.canopy.task;

public enum Priority {
    HIGH,
    MEDIUM,
    LOW,
    NONE
}
