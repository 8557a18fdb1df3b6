package app.canopy.platform.db;

import java.time.Instant;

/** A consistent copy of a SQLite database in one file, whose name says when and why it was taken. */
public record Snapshot(String name, Instant takenAt, Kind kind, long bytes) {
    /** Part of the file's name, so none is ever renamed. */
    public enum Kind {
        DAILY,
        MANUAL,
        /** Before a migration. */
        UPGRADE,
        /** Of the data that a restore replaced. */
        REPLACED
    }
}
