package app.canopy.account;

import app.canopy.platform.Database;
import app.canopy.platform.Refusal;
import app.canopy.platform.Transaction;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.springframework.stereotype.Service;

/** What admins do to accounts. Every call checks that the acting user is an active admin at that moment. */
@Service
public class UserAdministration {

    private final Database database;
    private final Enrolment enrolment;
    private final Clock clock;

    public UserAdministration(Database database, Enrolment enrolment, Clock clock) {
        this.database = database;
        this.enrolment = enrolment;
        this.clock = clock;
    }

    /** The first {@code limit} users by name. */
    public List<Account> users(UUID actor, int limit) {
        var accounts = new Accounts(database.sql());
        accounts.require(actor, Role.ADMIN);
        return accounts.byName(limit);
    }

    public Invitation invite(UUID actor, String username, Role role) {
        return database.writeResult(transaction -> {
            asAdmin(transaction, actor);
            return invitation(transaction, enrolment.create(transaction, Username.of(username), role, null));
        });
    }

    /** Replaces the link of a user who has not chosen a password yet. */
    public Invitation inviteAgain(UUID actor, UUID user) {
        return database.writeResult(transaction -> {
            Account account = existing(asAdmin(transaction, actor), user);
            if (account.status() != Account.Status.INVITED) {
                throw Refusal.invalid("users.notInvited", account.username());
            }
            return invitation(transaction, account);
        });
    }

    public void setRole(UUID actor, UUID user, Role role) {
        change(actor, user, (transaction, accounts) -> accounts.setRole(user, role));
    }

    public void setDisabled(UUID actor, UUID user, boolean disabled) {
        change(actor, user, (transaction, accounts) -> {
            accounts.setDisabled(user, disabled);
            if (disabled) {
                new Links(transaction.sql(), clock).revoke(user);
            }
        });
    }

    private void change(UUID actor, UUID user, BiConsumer<Transaction, Accounts> change) {
        database.write(transaction -> {
            Accounts accounts = asAdmin(transaction, actor);
            existing(accounts, user);
            change.accept(transaction, accounts);
            if (!accounts.hasActiveAdmin()) {
                throw Refusal.invalid("users.lastAdmin");
            }
            AccountTopics.changed(transaction, user);
        });
    }

    /** The lock keeps two admins from removing each other at the same moment. */
    private static Accounts asAdmin(Transaction transaction, UUID actor) {
        transaction.lock(AccountTopics.LOCK);
        var accounts = new Accounts(transaction.sql());
        accounts.require(actor, Role.ADMIN);
        return accounts;
    }

    private static Account existing(Accounts accounts, UUID user) {
        return accounts.withId(user).orElseThrow(() -> Refusal.notFound("users.gone"));
    }

    private Invitation invitation(Transaction transaction, Account account) {
        return new Invitation(account, new Links(transaction.sql(), clock).issue(account.id()), Links.LIFETIME);
    }
}
