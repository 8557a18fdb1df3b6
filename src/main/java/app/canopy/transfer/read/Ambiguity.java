package app.canopy.transfer.read;

import app.canopy.platform.Message;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A question about a file, to be settled by reading it again with {@code answers.with(parameter(), choice)}. */
public final class Ambiguity extends RuntimeException {

    private final String parameter;
    private final List<String> choices;
    private final Message reason;
    private final transient @Nullable ColumnLayout layout;

    public Ambiguity(String parameter, List<String> choices, Message reason, @Nullable ColumnLayout layout) {
        super(reason.key());
        this.parameter = parameter;
        this.choices = choices;
        this.reason = reason;
        this.layout = layout;
    }

    /** One of {@link Answers#NAMES}. */
    public String parameter() {
        return parameter;
    }

    /** For {@link Answers#COLUMNS}, the answer takes one of these for each column. */
    public List<String> choices() {
        return choices;
    }

    public Message reason() {
        return reason;
    }

    /** For a table, the best guess at its columns. */
    public Optional<ColumnLayout> layout() {
        return Optional.ofNullable(layout);
    }
}
