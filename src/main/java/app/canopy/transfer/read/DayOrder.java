package app.canopy.transfer.read;

import app.canopy.platform.Message;
import app.canopy.transfer.read.value.Dates;
import app.canopy.transfer.read.value.Strings;
import app.canopy.transfer.read.value.WrittenDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Whether 03/04/2031 is in March or April: as answered, else as the other dates beside it show, else a question. */
public final class DayOrder {

    private final ParseState state;
    private final Supplier<Stream<String>> neighbours;
    private Optional<Dates.Order> settled;

    public DayOrder(ParseState state, Supplier<Stream<String>> neighbours) {
        this.state = state;
        this.neighbours = neighbours;
        settled = state.answers.choice(Answers.DATE_ORDER, List.of(Dates.Order.values()), DayOrder::id);
    }

    public Optional<WrittenDate> read(String text, long line) {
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
                Message.of("import.ask.dateOrder", line, Strings.excerpt(text)),
                state.layout);
    }

    private static String id(Dates.Order order) {
        return order.name().toLowerCase(Locale.ROOT);
    }
}
