package app.canopy.platform.db;

import java.util.List;
import java.util.function.IntFunction;

/** One page of a longer table. */
public record Slice<T>(List<T> items, int page, int total) {
    public static final int SIZE = 50;

    public static <T> Slice<T> empty() {
        return new Slice<>(List.of(), 0, 0);
    }

    /** A page past the end gives the last one. {@code fetch} gets the offset. */
    public static <T> Slice<T> of(int wanted, int total, IntFunction<List<T>> fetch) {
        int page = Math.clamp(wanted, 0, Math.max(0, total - 1) / SIZE);
        return new Slice<>(fetch.apply(page * SIZE), page, total);
    }

    public int pages() {
        return Math.max(1, Math.ceilDiv(total, SIZE));
    }
}
