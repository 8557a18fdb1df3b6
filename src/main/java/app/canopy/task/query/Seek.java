package app.canopy.task.query;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jooq.Comparator;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.SortField;
import org.jooq.impl.DSL;

/** Where in an order to start reading, which way, and how far. */
record Seek(boolean forward, Optional<List<Object>> edge, boolean withEdge, int limit) {

    static Seek first(int limit) {
        return new Seek(true, Optional.empty(), true, limit);
    }

    /** Reads one task more than the window holds, which tells whether the view goes on. */
    static Seek through(Window window) {
        return new Seek(window.forward(), window.edge().map(Window.Cursor::key), true, window.size() + 1);
    }

    /** The one task on the other side of the edge. */
    Seek behind() {
        return new Seek(!forward, edge, !withEdge, 1);
    }

    Seek placed(UnaryOperator<List<Object>> place) {
        return new Seek(forward, edge.map(place), withEdge, limit);
    }

    Condition within(List<Field<?>> order) {
        Comparator onwards = withEdge ? Comparator.GREATER_OR_EQUAL : Comparator.GREATER;
        Comparator backwards = withEdge ? Comparator.LESS_OR_EQUAL : Comparator.LESS;
        return edge.map(key -> DSL.row(order).compare(forward ? onwards : backwards, DSL.row(key)))
                .orElse(DSL.noCondition());
    }

    List<SortField<?>> sorting(List<Field<?>> order) {
        return order.stream()
                .<SortField<?>>map(field -> forward ? field.asc() : field.desc())
                .toList();
    }
}
