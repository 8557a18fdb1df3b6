package app.canopy.transfer.ui;

import app.canopy.context.Context;
import app.canopy.context.Store;
import app.canopy.platform.Message;
import app.canopy.task.Destination;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.ImportFile;
import app.canopy.transfer.read.Layout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All of the wizard's state. The steps keep none of their own, which is why Back loses nothing.
 *
 * @param chosen the targets that the user has set, by the index and name of the file's list; empty leaves it out
 */
record Wizard(Step step, Source source, Findings findings, Map<Slot, Optional<Destination>> chosen, Run run) {

    static final Wizard START = new Wizard(Step.SOURCE, Source.NONE, Findings.NONE, Map.of(), Run.Idle.FRESH);
    static final Store<Wizard, Event> STORE = Store.of("import wizard", START, Wizard::after);
    static final Context<Wizard> STATE = STORE.state();

    record Slot(int index, Message name) {}

    sealed interface Event {}

    record FileChosen(ImportFile file) implements Event {}

    record Pasted(String text) implements Event {}

    record Answered(String name, String value) implements Event {}

    record Mapped(Layout layout) implements Event {}

    /** {@code then} is the step to go on to, unless the file turns out to be unreadable. */
    record Found(Source source, Outcome outcome, Step from, Step then) implements Event {}

    record Went(Step step) implements Event {}

    record Targeted(int index, Optional<Destination> target) implements Event {}

    record Ran(Run run) implements Event {}

    record Reset() implements Event {}

    Wizard after(Event event) {
        return switch (event) {
            case FileChosen(ImportFile file) -> startingWith(new Source(Optional.of(file), "", Answers.NONE));
            case Pasted(String text) ->
                text.equals(source.pasted()) ? this : startingWith(new Source(Optional.empty(), text, Answers.NONE));
            case Answered(String name, String value) ->
                new Wizard(step, source.answered(name, value), findings, chosen, run);
            case Mapped(Layout layout) ->
                new Wizard(step, source.answered(Answers.COLUMNS, layout.answer()), findings.with(layout), chosen, run);
            case Found found ->
                found.source().equals(source)
                        ? new Wizard(stepAfter(found), source, findings.after(found.outcome()), chosen, run)
                        : this;
            case Went(Step next) -> new Wizard(next, source, findings, chosen, Run.Idle.FRESH);
            case Targeted(int index, Optional<Destination> target) -> {
                var all = new HashMap<>(chosen);
                all.put(slot(index), target);
                yield new Wizard(step, source, findings, Map.copyOf(all), Run.Idle.FRESH);
            }
            case Ran(Run.Done done) -> new Wizard(Step.RUN, Source.NONE, Findings.NONE, Map.of(), done);
            case Ran(Run next) ->
                new Wizard(next instanceof Run.Idle ? Step.TARGETS : Step.RUN, source, findings, chosen, next);
            case Reset reset -> START;
        };
    }

    List<Outcome.Part> parts() {
        return findings.read().map(Outcome.Read::parts).orElse(List.of());
    }

    /** What the user chose, or else what was proposed. */
    Map<Integer, Destination> targets() {
        var targets = new HashMap<>(findings.read().map(Outcome.Read::proposed).orElse(Map.of()));
        for (int index = 0; index < parts().size(); index++) {
            Optional<Destination> target = chosen.get(slot(index));
            if (target != null) {
                targets.compute(index, (key, proposed) -> target.orElse(null));
            }
        }
        return targets;
    }

    int tasksToImport() {
        return targets().keySet().stream()
                .mapToInt(index -> parts().get(index).size())
                .sum();
    }

    private Slot slot(int index) {
        return new Slot(index, parts().get(index).name());
    }

    private Step stepAfter(Found found) {
        boolean goesOn = found.outcome() instanceof Outcome.Read
                || (found.outcome() instanceof Outcome.Asked && found.then() == Step.SETTLE);
        return goesOn && step == found.from() ? found.then() : step;
    }

    private static Wizard startingWith(Source source) {
        return new Wizard(Step.SOURCE, source, Findings.NONE, Map.of(), Run.Idle.FRESH);
    }
}
