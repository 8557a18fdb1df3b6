package app.canopy.account;

import app.canopy.platform.Database;
import app.canopy.platform.Refusal;
import app.canopy.platform.Transaction;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** How people get an account they can sign in to: the first admin, and everyone an admin invites. */
@Service
public class Enrolment {

    private final Database database;
    private final Passwords passwords;
    private final Clock clock;
    private final List<AccountSetup> setups;

    public Enrolment(Database database, Passwords passwords, Clock clock, List<AccountSetup> setups) {
        this.database = database;
        this.passwords = passwords;
        this.clock = clock;
        this.setups = setups;
    }

    public boolean needsAdmin() {
        return !new Accounts(database.sql()).hasActiveAdmin();
    }

    public boolean opensSetup(String token) {
        return new Links(database.sql(), clock).opensSetup(token) && needsAdmin();
    }

    public Account completeSetup(String token, String username, String password) {
        if (!opensSetup(token)) {
            throw Refusal.notFound("link.invalid");
        }
        return createFirstAdmin(username, password).orElseThrow(() -> Refusal.notFound("link.invalid"));
    }

    /** The account that a link to choose a password belongs to, while the link works. */
    public Optional<Account> invitedBy(String token) {
        return invitedBy(database.sql(), token);
    }

    public Account choosePassword(String token, String password) {
        if (invitedBy(token).isEmpty()) {
            throw Refusal.notFound("link.invalid");
        }
        String hash = passwords.hashNew(password);
        return database.writeResult(transaction -> {
            transaction.lock(AccountTopics.LOCK);
            UUID id = invitedBy(transaction.sql(), token)
                    .orElseThrow(() -> Refusal.notFound("link.invalid"))
                    .id();
            var accounts = new Accounts(transaction.sql());
            accounts.setPasswordHash(id, hash);
            new Links(transaction.sql(), clock).revoke(id);
            AccountTopics.changed(transaction, id);
            return accounts.withId(id).orElseThrow();
        });
    }

    String issueSetupToken() {
        return database.writeResult(transaction -> new Links(transaction.sql(), clock).issue(null));
    }

    /** Empty if there is an admin already. */
    Optional<Account> createFirstAdmin(String username, String password) {
        Username name = Username.of(username);
        String hash = passwords.hashNew(password);
        return database.writeResult(transaction -> {
            transaction.lock(AccountTopics.LOCK);
            if (new Accounts(transaction.sql()).hasActiveAdmin()) {
                return Optional.empty();
            }
            new Links(transaction.sql(), clock).revoke(null);
            return Optional.of(create(transaction, name, Role.ADMIN, hash));
        });
    }

    Account create(Transaction transaction, Username name, Role role, @Nullable String passwordHash) {
        Account account = new Accounts(transaction.sql()).add(name, role, passwordHash, clock.instant());
        setups.forEach(setup -> setup.setUp(transaction, account.id()));
        AccountTopics.changed(transaction, account.id());
        return account;
    }

    private Optional<Account> invitedBy(DSLContext sql, String token) {
        return new Links(sql, clock)
                .accountOf(token)
                .flatMap(new Accounts(sql)::withId)
                .filter(account -> account.status() != Account.Status.DISABLED);
    }
}
