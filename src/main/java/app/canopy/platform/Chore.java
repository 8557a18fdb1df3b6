package app.canopy.platform;

/** Housekeeping that is done once an hour, by one server. */
public interface Chore {
    void run();
}
