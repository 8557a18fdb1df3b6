package app.canopy.admin;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** The installation in figures. {@code activity} has one entry a day, oldest first. */
public record Overview(
        int users,
        int lists,
        long tasks,
        long storageBytes,
        String database,
        Optional<String> version,
        List<Day> activity) {
    public record Day(LocalDate date, int tasksAdded, int signIns) {}
}
