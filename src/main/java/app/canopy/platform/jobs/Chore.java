package app.canopy.platform.jobs;

/** Housekeeping that is done once an hour, by one server. */
public interface Chore {
    void run();
}
