package app.canopy.list.idempotency;

import static app.canopy.schema.Tables.IDEMPOTENCY_KEY;
import static app.canopy.schema.Tables.REPLY_PART;
import static app.canopy.testing.Backend.HOME;
import static app.canopy.testing.Backend.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.list.Membership;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import app.canopy.testing.OnBothDatabases;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jooq.exception.DataAccessException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class IdempotentWritesTest extends OnBothDatabases {
    record Added(UUID list, UUID task, String title) {}

    private static final ReplyFormat<Added> ADDED =
            ReplyFormat.whole(Added.class, added -> ReplyPart.ofTask(added, added.list, added.task));

    private UUID bob;
    private UUID home;

    @BeforeEach
    void shareAList() {
        bob = backend.user("bob");
        home = backend.list(ada, "Home");
        services.sharing().share(ada, home, "bob", Membership.EDITOR);
    }

    @Test
    void aRepeatChangesNothingAndGetsTheFirstReply() {
        Added first = add(bob, "one", "Milk");
        services.trash().delete(ada, List.of(first.task));

        assertThat(add(bob, "one", "Milk")).isEqualTo(first);
        assertRefused("idempotency.reused", () -> add(bob, "one", "Bread"));
        assertThat(backend.titles(ada, home)).isEmpty();
    }

    @Test
    void eachUserHasKeysOfTheirOwn() {
        add(bob, "one", "Milk");
        add(ada, "one", "Bread");

        assertThat(backend.titles(ada, home)).containsExactly("Milk", "Bread");
    }

    @Test
    void sendsAtTheSameMomentChangeThingsOnceAndGetOneReply() {
        Set<Added> replies = ConcurrentHashMap.newKeySet();
        Runnable[] sends = Collections.<Runnable>nCopies(16, () -> replies.add(add(bob, "one", "Milk")))
                .toArray(Runnable[]::new);

        assertThat(together(sends)).isEqualTo(sends.length);
        assertThat(replies).hasSize(1);
        assertThat(backend.titles(ada, home)).containsExactly("Milk");
    }

    @Test
    void aSendThatAnotherOvertakesIsRolledBack() {
        var winner = new AtomicReference<Added>();
        var request = Optional.of(new KeyedRequest(bob, "one", "Milk"));
        Database database = backend.get(Database.class);

        Added reply = writes().onceInSteps(request, ADDED, keep -> {
            winner.set(add(bob, "one", "Milk"));
            return database.allOrNothing(() -> {
                Added second = addTask(bob, home, "Milk");
                database.write(transaction -> keep.accept(transaction, () -> second));
                return second;
            });
        });

        assertThat(reply).isEqualTo(winner.get());
        assertThat(backend.titles(ada, home)).containsExactly("Milk");
    }

    @Test
    void aWriteWhoseReplyCannotBeKeptIsNotMade() {
        var request = Optional.of(new KeyedRequest(bob, "one", "Milk"));

        assertThatThrownBy(() -> writes().once(
                                request,
                                ADDED,
                                () -> new Added(addTask(bob, home, "Milk").list, UUID.randomUUID(), "No such task")))
                .isInstanceOf(DataAccessException.class);

        assertThat(backend.titles(ada, home)).isEmpty();
        assertThat(keys()).isZero();
    }

    @Test
    void aRefusedWriteLeavesItsKeyFree() {
        assertThatThrownBy(() -> add(bob, "one", " ")).isInstanceOf(Refusal.class);

        assertThat(add(bob, "one", "Milk").title).isEqualTo("Milk");
    }

    @Test
    void aRepeatNeedsTheRightToChangeTheList() {
        Added first = add(bob, "one", "Milk");

        services.sharing().setMembership(ada, home, bob, Membership.VIEWER);
        assertRefused("refusal.forbidden", () -> add(bob, "one", "Milk"));
        services.sharing().remove(ada, home, bob);
        assertRefused("list.gone", () -> add(bob, "one", "Milk"));
        services.sharing().share(ada, home, "bob", Membership.EDITOR);
        services.lists().setArchived(ada, home, true);
        assertThat(add(bob, "one", "Milk")).isEqualTo(first);
    }

    @Test
    void aListInTheTrashStillAnswersItsOwnerOnly() {
        Added first = add(ada, "one", "Bread");
        add(bob, "one", "Milk");
        services.lists().delete(ada, home);

        assertThat(add(ada, "one", "Bread")).isEqualTo(first);
        assertRefused("list.gone", () -> add(bob, "one", "Milk"));
    }

    @Test
    void aKeyLastsThirtyDaysAndIsThenFreeAndPruned() {
        Added first = add(bob, "one", "Milk");
        add(bob, "two", "Bread");
        clock.advance(Duration.ofDays(30));
        writes().run();
        assertThat(add(bob, "one", "Milk")).isEqualTo(first);

        clock.advance(Duration.ofSeconds(1));
        add(bob, "one", "Eggs");
        writes().run();

        assertThat(backend.titles(ada, home)).containsExactly("Milk", "Bread", "Eggs");
        assertThat(keys()).isOne();
        assertThat(storedReplies()).singleElement().asString().contains("Eggs");
    }

    @Test
    void keysAndRepliesGoWithTheirAccount() {
        add(bob, "one", "Milk");

        services.accounts().deleteOwn(bob, PASSWORD, HOME);

        assertThat(keys()).isZero();
        assertThat(storedReplies()).isEmpty();
    }

    @Test
    void aReplyGoesWithItsTaskWhichARepeatDoesNotBringBack() {
        Added first = add(ada, "one", "Milk");
        services.arranging().move(bob, List.of(first.task), backend.inbox(bob));

        services.accounts().deleteOwn(bob, PASSWORD, HOME);

        assertThat(storedReplies()).isEmpty();
        assertRefused("idempotency.erased", () -> add(ada, "one", "Milk"));
        assertThat(backend.titles(ada, home)).isEmpty();
    }

    private Added add(UUID actor, String key, String title) {
        return writes().once(
                        Optional.of(new KeyedRequest(actor, key, title)), ADDED, () -> addTask(actor, home, title));
    }

    private Added addTask(UUID actor, UUID list, String title) {
        return new Added(list, backend.add(actor, list, title).getFirst().id(), title);
    }

    private IdempotentWrites writes() {
        return backend.get(IdempotentWrites.class);
    }

    private int keys() {
        return backend.get(Database.class).sql().fetchCount(IDEMPOTENCY_KEY);
    }

    private List<String> storedReplies() {
        return backend.get(Database.class).sql().fetch(REPLY_PART).getValues(REPLY_PART.CONTENT);
    }
}
