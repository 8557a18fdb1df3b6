package app.canopy.transfer.ui;

import app.canopy.context.Context;
import app.canopy.context.Store;
import app.canopy.platform.Message;
import app.canopy.task.Destination;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.ColumnLayout;
import app.canopy.transfer.read.ImportFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All of the wizard's state. The steps keep none of their own, which is why Back loses nothing.
 *
 * @param chosen the targets that the user has set, by the index and name of the file's list; empty leaves it out
 */
record Wizard(
        Step step,
        ImportSource source,
        ReadResults findings,
        Map<Slot, Optional<Destination>> chosen,
        ImportStatus run) {

    static final Wizard START =
            new Wizard(Step.SOURCE, ImportSource.NONE, ReadResults.NONE, Map.of(), ImportStatus.Idle.FRESH);
    static final Store<Wizard, Event> STORE = Store.of("import wizard", START, Wizard::after);
    static final Context<Wizard> STATE = STORE.state();

    record Slot(int index, Message name) {}

    sealed interface Event {}

    record FileChosen(ImportFile file) implements Event {}

    record Pasted(String text) implements Event {}

    record Answered(String name, String value) implements Event {}

    record Mapped(ColumnLayout layout) implements Event {}

    /** {@code then} is the step to go on to, unless the file turns out to be unreadable. */
    record Found(ImportSource source, ReadStatus outcome, Step from, Step then) implements Event {}

    record Went(Step step) implements Event {}

    record Targeted(int index, Optional<Destination> target) implements Event {}

    record Ran(ImportStatus run) implements Event {}

    record Reset() implements Event {}

    Wizard after(Event event) {
        return switch (event) {
            case FileChosen(ImportFile file) -> startingWith(new ImportSource(Optional.of(file), "", Answers.NONE));
            case Pasted(String text) ->
                text.equals(source.pasted())
                        ? this
                        : startingWith(new ImportSource(Optional.empty(), text, Answers.NONE));
            case Answered(String name, String value) ->
                new Wizard(step, source.answered(name, value), findings, chosen, run);
            case Mapped(ColumnLayout layout) ->
                new Wizard(step, source.answered(Answers.COLUMNS, layout.answer()), findings.with(layout), chosen, run);
            case Found found ->
                found.source().equals(source)
                        ? new Wizard(stepAfter(found), source, findings.after(found.outcome()), chosen, run)
                        : this;
            case Went(Step next) -> new Wizard(next, source, findings, chosen, ImportStatus.Idle.FRESH);
            case Targeted(int index, Optional<Destination> target) -> {
                var all = new HashMap<>(chosen);
                all.put(slot(index), target);
                yield new Wizard(step, source, findings, Map.copyOf(all), ImportStatus.Idle.FRESH);
            }
            case Ran(ImportStatus.Done done) ->
                new Wizard(Step.RUN, ImportSource.NONE, ReadResults.NONE, Map.of(), done);
            case Ran(ImportStatus next) ->
                new Wizard(next instanceof ImportStatus.Idle ? Step.TARGETS : Step.RUN, source, findings, chosen, next);
            case Reset reset -> START;
        };
    }

    List<ReadStatus.Part> parts() {
        return findings.read().map(ReadStatus.Read::parts).orElse(List.of());
    }

    /** What the user chose, or else what was proposed. */
    Map<Integer, Destination> targets() {
        var targets =
                new HashMap<>(findings.read().map(ReadStatus.Read::proposed).orElse(Map.of()));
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
        boolean goesOn = found.outcome() instanceof ReadStatus.Read
                || (found.outcome() instanceof ReadStatus.Asked && found.then() == Step.SETTLE);
        return goesOn && step == found.from() ? found.then() : step;
    }

    private static Wizard startingWith(ImportSource source) {
        return new Wizard(Step.SOURCE, source, ReadResults.NONE, Map.of(), ImportStatus.Idle.FRESH);
    }
}
