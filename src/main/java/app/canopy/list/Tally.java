package app.canopy.list;

/**
 * What a list's tasks add up to. Subtasks count only in {@code tasks}; costs are in minor units.
 *
 * @param openQuantity the number of things still to buy
 */
public record Tally(int tasks, int open, int done, long openQuantity, long openCost, long doneCost) {
    public static final Tally NONE = new Tally(0, 0, 0, 0, 0, 0);

    public boolean isEmpty() {
        return open + done == 0;
    }

    public long cost() {
        return openCost + doneCost;
    }

    public Tally plus(Tally other) {
        return new Tally(
                tasks + other.tasks,
                open + other.open,
                done + other.done,
                openQuantity + other.openQuantity,
                openCost + other.openCost,
                doneCost + other.doneCost);
    }

    public Tally minus(Tally other) {
        return new Tally(
                tasks - other.tasks,
                open - other.open,
                done - other.done,
                openQuantity - other.openQuantity,
                openCost - other.openCost,
                doneCost - other.doneCost);
    }
}
