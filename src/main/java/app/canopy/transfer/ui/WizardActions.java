package app.canopy.transfer.ui;

import static java.util.Objects.requireNonNull;

import app.canopy.account.ui.Actions;
import app.canopy.context.Dispatcher;
import app.canopy.platform.Message;
import app.canopy.platform.jobs.Background;
import app.canopy.platform.language.Language;
import app.canopy.transfer.Imported;
import app.canopy.transfer.Imports;
import app.canopy.transfer.Preview;
import app.canopy.transfer.read.Ambiguity;
import app.canopy.transfer.read.ImportFile;
import app.canopy.ui.Failures;
import app.canopy.ui.PlatformServices;
import app.canopy.ui.text.Translations;
import app.canopy.ui.toast.Toast;
import com.vaadin.flow.component.Component;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the wizard's buttons do. Reading and importing run in the background, so the tab stays alive meanwhile. */
record WizardActions(
        Dispatcher<Wizard, Wizard.Event> store,
        Imports imports,
        Background background,
        Actions actions,
        Language language) {

    static WizardActions from(Component where) {
        return new WizardActions(
                Wizard.STORE.dispatcher().read(where),
                TransferServices.of(where).imports(),
                PlatformServices.of(where).background(),
                Actions.from(where),
                Translations.TEXTS.read(where).language());
    }

    void choose(ImportFile file) {
        store.dispatch(new Wizard.FileChosen(file));
        read(Step.SETTLE);
    }

    void refuse(Message reason) {
        if (store.state().source().file().isPresent()) {
            store.dispatch(new Wizard.Reset());
        }
        store.dispatch(
                new Wizard.Found(store.state().source(), new ReadStatus.Failed(reason), Step.SOURCE, Step.SOURCE));
    }

    void leaveSource() {
        Wizard wizard = store.state();
        if (wizard.source().isEmpty()) {
            refuse(Message.of("import.source.missing"));
        } else if (wizard.findings().outcome() instanceof ReadStatus.Unread) {
            read(Step.SETTLE);
        } else if (wizard.findings().outcome() instanceof ReadStatus.Failed) {
            // Choosing another format may help.
            answer(new Wizard.Went(Step.SETTLE));
        } else if (!wizard.findings().isBusy()) {
            store.dispatch(new Wizard.Went(Step.SETTLE));
        }
    }

    void answer(Wizard.Event answer) {
        store.dispatch(answer);
        read(Step.SETTLE);
    }

    /** Going on accepts the columns as they are shown. */
    void leaveSettle() {
        ReadResults findings = store.state().findings();
        if (findings.read().isPresent()) {
            store.dispatch(new Wizard.Went(Step.PREVIEW));
            return;
        }
        findings.layout().ifPresent(layout -> store.dispatch(new Wizard.Mapped(layout)));
        read(Step.PREVIEW);
    }

    void start() {
        Wizard wizard = store.state();
        if (wizard.step() != Step.TARGETS) {
            return;
        }
        int total = wizard.tasksToImport();
        var cancelled = new AtomicBoolean();
        store.dispatch(new Wizard.Ran(new ImportStatus.Busy(0, total, cancelled)));
        store.dispatchAsync((same, ui) -> inBackground(() ->
                        imports.run(actions.actor(), preview(wizard.source()), wizard.targets(), written -> {
                            if (cancelled.get()) {
                                throw new CancellationException();
                            }
                            ui.execute(() ->
                                    store.dispatch(new Wizard.Ran(new ImportStatus.Busy(written, total, cancelled))));
                        }))
                .handleAsync(
                        (imported, failure) -> {
                            finish(imported, failure);
                            return true;
                        },
                        ui));
    }

    void cancel() {
        if (store.state().run() instanceof ImportStatus.Busy busy) {
            busy.cancelled().set(true);
        }
    }

    void undo(UUID id) {
        actions.attempt(() -> {
            int left = imports.undo(actions.actor(), id);
            actions.toasts()
                    .accept(
                            left == 0
                                    ? Toast.info("import.undone")
                                    : Toast.warning("import.undone.partly", Message.of("tasks.count", left)));
            if (store.state().run() instanceof ImportStatus.Done done
                    && done.imported().receipt().id().equals(id)) {
                store.dispatch(new Wizard.Reset());
            }
        });
    }

    /** With a toast as well, since the user may have gone to another page. */
    private void finish(@Nullable Imported imported, @Nullable Throwable failure) {
        if (imported != null) {
            actions.toasts()
                    .accept(Toast.success("import.done", imported.receipt().tasks())
                            .withAction("undo", () -> undo(imported.receipt().id())));
            store.dispatch(new Wizard.Ran(new ImportStatus.Done(imported)));
        } else if (requireNonNull(failure).getCause() instanceof CancellationException) {
            store.dispatch(new Wizard.Ran(new ImportStatus.Idle(Optional.of(Message.of("import.run.cancelled")))));
        } else {
            Message problem = Message.of("import.run.failed", Failures.explain(failure));
            actions.toasts().accept(Toast.of(Toast.Kind.ERROR, problem));
            store.dispatch(new Wizard.Ran(new ImportStatus.Idle(Optional.of(problem))));
        }
    }

    private void read(Step then) {
        ImportSource source = store.state().source();
        Step from = store.state().step();
        store.dispatch(new Wizard.Found(source, new ReadStatus.Busy(), from, from));
        store.dispatchAsync((same, ui) -> inBackground(() -> outcomeOf(source))
                .thenAcceptAsync(outcome -> store.dispatch(new Wizard.Found(source, outcome, from, then)), ui));
    }

    private ReadStatus outcomeOf(ImportSource source) {
        try {
            Preview preview = preview(source);
            return ReadStatus.Read.of(preview, imports.defaultTargets(actions.actor(), preview));
        } catch (Ambiguity asked) {
            return new ReadStatus.Asked(asked.parameter(), asked.choices(), asked.reason(), asked.layout());
        } catch (RuntimeException failure) {
            return new ReadStatus.Failed(Failures.explain(failure));
        }
    }

    private Preview preview(ImportSource source) {
        return imports.preview(actions.actor(), source.toFile(), source.answers(), actions.zone(), language);
    }

    private <T> CompletableFuture<T> inBackground(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, background.executor());
    }
}
