package app.canopy.transfer;

import static java.util.Objects.requireNonNull;

import app.canopy.account.Account;
import app.canopy.account.Preferences;
import app.canopy.account.Rights;
import app.canopy.account.management.AccountService;
import app.canopy.list.ListService;
import app.canopy.list.ListState;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Transaction;
import app.canopy.platform.language.Language;
import app.canopy.task.Destination;
import app.canopy.task.write.BulkTasks;
import app.canopy.transfer.read.Ambiguity;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.ImportFile;
import app.canopy.transfer.read.ParsedFile;
import app.canopy.transfer.read.SourceList;
import app.canopy.transfer.read.detect.FileParser;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;

/**
 * Reads files of tasks and adds them to a user's lists. An import with default targets is one call:
 *
 * <pre>{@code
 * ImportFile file = ImportFile.read(filename, body);            // refuses more than 20 MB without reading on
 * Answers answers = Answers.of(queryParameters);                // keeps the names in Answers.NAMES
 * Preview result = dryRun ? imports.preview(actor, file, answers) : imports.importFile(actor, file, answers);
 * result.format().id(); result.tasks(); result.warnings();      // tasks are flat, parents first
 * }</pre>
 *
 * <p>A file that can be read in more than one way throws {@link Ambiguity}, and nothing is changed. It gives the
 * {@code reason()} to show, and the {@code parameter()} and {@code choices()} with which to call again, such as
 * {@code dateOrder=dmy}. A file that cannot be read throws a {@link Refusal} that names the cause; the key is
 * {@code import.tooLarge} for one over the size limit.
 */
@Service
public class Imports {

    /** Reading a file of the largest size takes over a hundred megabytes for a moment. */
    private final Semaphore reading = new Semaphore(1, true);

    private final AccountService accounts;
    private final ListService lists;
    private final BulkTasks bulk;
    private final Database database;
    private final Clock clock;

    public Imports(AccountService accounts, ListService lists, BulkTasks bulk, Database database, Clock clock) {
        this.accounts = accounts;
        this.lists = lists;
        this.bulk = bulk;
        this.database = database;
        this.clock = clock;
    }

    /** Reads and imports to the {@link #defaultTargets}. The tasks of the result have the ids that were stored. */
    public Preview importFile(UUID actor, ImportFile file, Answers answers) {
        Preview preview = preview(actor, file, answers);
        run(actor, preview, defaultTargets(actor, preview), written -> {});
        return preview;
    }

    /** Changes nothing. Times with no zone are in the one that the answers name, else the user's own, else UTC. */
    public Preview preview(UUID actor, ImportFile file, Answers answers) {
        Preferences preferences = account(actor).preferences();
        return preview(
                actor,
                file,
                answers,
                preferences.zone().orElse(ZoneId.of("UTC")),
                preferences.language().orElse(Language.ENGLISH));
    }

    /** The language is that of the labels which go into notes. */
    public Preview preview(UUID actor, ImportFile file, Answers answers, ZoneId zone, Language language) {
        account(actor);
        ParsedFile read;
        reading.acquireUninterruptibly();
        try {
            read = FileParser.read(file, answers, clock.instant().atZone(zone), language);
        } finally {
            reading.release();
        }
        return new Preview(
                UUID.randomUUID(), file.name(), read, new Receipts(database.sql()).latestOf(actor, read.fingerprint()));
    }

    /**
     * One target for each of the preview's lists, by its index: the user's list of that name, else a new one. Tasks in
     * no list go to a list named after the file, or to the Inbox if the file has no name.
     */
    public Map<Integer, Destination> defaultTargets(UUID actor, Preview preview) {
        Rights.requireUser(database.sql(), actor);
        return DefaultTargets.of(
                preview, lists.lists(actor).stream().map(ListState::list).toList());
    }

    /**
     * Adds all of the tasks or none. A preview can be imported once.
     *
     * @param targets by index in the preview's lists; a list with no target is left out
     * @param written is told now and then how many tasks are written. To cancel, it throws; the exception is passed on.
     */
    public Imported run(UUID actor, Preview preview, Map<Integer, Destination> targets, IntConsumer written) {
        return run(actor, preview, targets, written, (transaction, imported) -> {});
    }

    /** The same; {@code alongside} runs in the transaction that makes the tasks appear. */
    public Imported run(
            UUID actor,
            Preview preview,
            Map<Integer, Destination> targets,
            IntConsumer written,
            BiConsumer<Transaction, Imported> alongside) {
        List<SourceList> sources = preview.reading().lists();
        List<BulkTasks.Batch> batches = IntStream.range(0, sources.size())
                .filter(targets::containsKey)
                .mapToObj(index -> new BulkTasks.Batch(
                        requireNonNull(targets.get(index)), sources.get(index).tasks()))
                .toList();
        if (batches.isEmpty()) {
            throw Refusal.invalid("import.noTarget");
        }
        var receipt = new Receipt(
                preview.id(),
                preview.fileName(),
                batches.stream().mapToInt(batch -> batch.tasks().size()).sum(),
                clock.instant());
        List<UUID> filled = bulk.add(actor, receipt.id(), receipt.at(), batches, written, (transaction, lists) -> {
            new Receipts(transaction.sql())
                    .add(actor, receipt, preview.reading().fingerprint());
            alongside.accept(
                    transaction, new Imported(receipt, lists.stream().distinct().toList()));
        });
        return new Imported(receipt, filled.stream().distinct().toList());
    }

    /** The user's latest imports that can be undone, newest first. */
    public List<Receipt> recent(UUID actor) {
        return new Receipts(database.sql()).since(actor, clock.instant().minus(ListService.TRASH_TIME));
    }

    /**
     * Moves what one of the user's own imports added to the trash, wherever in their lists it is now. Returns how many
     * tasks it left, because someone else has worked on them.
     */
    public int undo(UUID actor, UUID id) {
        return bulk.remove(actor, id, transaction -> {
            if (!new Receipts(transaction.sql()).remove(actor, id)) {
                throw Refusal.notFound("import.gone");
            }
        });
    }

    private Account account(UUID actor) {
        return accounts.own(actor).orElseThrow(Refusal::forbidden);
    }
}
