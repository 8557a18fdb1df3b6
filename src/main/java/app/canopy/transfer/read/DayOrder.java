package app.canopy.transfer.read;

import app.canopy.platform.Message;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Whether 03/04/2031 is in March or April: as answered, else as the other dates beside it show, else a question. */
final class DayOrder {

    private final Harvest harvest;
    private final Supplier<Stream<String>> neighbours;
    private Optional<Dates.Order> settled;

    DayOrder(Harvest harvest, Supplier<Stream<String>> neighbours) {
        this.harvest = harvest;
        this.neighbours = neighbours;
        settled = harvest.answers.choice(Answers.DATE_ORDER, List.of(Dates.Order.values()), DayOrder::id);
    }

    Optional<Moment> read(String text, long line) {
        return Dates.read(text, () -> {
            settled = Optional.of(settled.orElseGet(() -> infer(text, line)));
            return settled.get();
        });
    }

    private Dates.Order infer(String text, long line) {
        Set<Dates.Order> own = Dates.NUMERIC
                .matcher(text)
                .results()
                .findFirst()
                .map(Dates::orders)
                .orElse(Set.of(Dates.Order.DMY, Dates.Order.MDY));
        var possible = new TreeSet<>(own);
        neighbours
                .get()
                .forEach(other -> Dates.NUMERIC
                        .matcher(other)
                        .results()
                        .map(Dates::orders)
                        .filter(orders -> !orders.isEmpty())
                        .forEach(possible::retainAll));
        if (possible.size() == 1) {
            return possible.first();
        }
        List<String> choices = (possible.isEmpty() ? own : possible)
                .stream().sorted().map(DayOrder::id).toList();
        throw new Ambiguity(
                Answers.DATE_ORDER,
                choices,
                Message.of("import.ask.dateOrder", line, Words.excerpt(text)),
                harvest.layout);
    }

    private static String id(Dates.Order order) {
        return order.name().toLowerCase(Locale.ROOT);
    }
}
