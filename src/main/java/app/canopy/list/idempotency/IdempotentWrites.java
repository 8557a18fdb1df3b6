package app.canopy.list.idempotency;

import app.canopy.list.ListService;
import app.canopy.list.Membership;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Transaction;
import app.canopy.platform.jobs.Chore;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jooq.DSLContext;
import org.springframework.stereotype.Service;

/**
 * Makes a write once for each key, and answers a repeat with the first reply.
 *
 * <p>The key is stored last in the write's own transaction, so it adds no lock before those of the lists. Of two sends
 * at the same moment both may do the work, but the unique key rolls the second back.
 */
@Service
public class IdempotentWrites implements Chore {
    public static final Duration KEPT_FOR = Duration.ofDays(30);

    private final Database database;
    private final ListService lists;
    private final Clock clock;

    IdempotentWrites(Database database, ListService lists, Clock clock) {
        this.database = database;
        this.lists = lists;
        this.clock = clock;
    }

    /** Makes {@code write} one transaction with the key. Without a key it just runs. */
    public <R> R once(Optional<KeyedRequest> request, ReplyFormat<R> format, Supplier<R> write) {
        if (request.isEmpty()) {
            return write.get();
        }
        return onceInSteps(
                request,
                format,
                keep -> database.allOrNothing(() -> {
                    R reply = write.get();
                    database.write(transaction -> keep.accept(transaction, () -> reply));
                    return reply;
                }));
    }

    /** For a write of several transactions, which hands over its reply at the end of the one that makes it visible. */
    public <R> R onceInSteps(
            Optional<KeyedRequest> request,
            ReplyFormat<R> format,
            Function<BiConsumer<Transaction, Supplier<R>>, R> write) {
        if (request.isEmpty()) {
            return write.apply((transaction, reply) -> {});
        }
        KeyedRequest keyed = request.get();
        return firstReply(keyed).map(format.join()).orElseGet(() -> {
            try {
                return write.apply((transaction, reply) ->
                        keys(transaction.sql()).add(keyed, format.split().apply(reply.get())));
            } catch (RuntimeException failure) {
                // Another send may have come first, and taken the key or made the change that this one tripped over.
                return firstReply(keyed).map(format.join()).orElseThrow(() -> failure);
            }
        });
    }

    @Override
    public void run() {
        database.write(transaction -> keys(transaction.sql()).removeExpired());
    }

    private Optional<List<StoredPart>> firstReply(KeyedRequest request) {
        UsedKeys keys = keys(database.sql());
        return keys.find(request).map(used -> {
            if (!used.fingerprint().equals(request.fingerprint())) {
                throw Refusal.mismatch("idempotency.reused");
            }
            List<StoredPart> parts = keys.partsOf(used);
            requireRights(request.actor(), parts);
            if (parts.size() < used.partCount()) {
                throw Refusal.notFound("idempotency.erased");
            }
            return parts;
        });
    }

    /** A list that was archived since, or that the actor can take out of the trash, is still theirs. */
    private void requireRights(UUID actor, List<StoredPart> parts) {
        var roles = new HashMap<UUID, Membership>();
        lists.lists(actor)
                .forEach(state -> roles.put(state.list().id(), state.list().membership()));
        lists.deleted(actor).forEach(list -> roles.put(list.id(), list.membership()));
        for (StoredPart part : parts) {
            Membership role = roles.get(part.list);
            if (role == null) {
                throw Refusal.notFound("list.gone");
            }
            if (role == Membership.VIEWER) {
                throw Refusal.forbidden();
            }
        }
    }

    private UsedKeys keys(DSLContext sql) {
        return new UsedKeys(sql, clock.instant());
    }
}
