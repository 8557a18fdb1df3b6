package app.canopy.account.management;

import static app.canopy.schema.Tables.ACCOUNT;

import app.canopy.account.Account;
import app.canopy.account.AccountSetup;
import app.canopy.account.AccountTopics;
import app.canopy.account.Accounts;
import app.canopy.account.Caller;
import app.canopy.account.Role;
import app.canopy.account.Username;
import app.canopy.account.password.FailedAttempts;
import app.canopy.account.password.OneTimeTokens;
import app.canopy.account.password.Passwords;
import app.canopy.account.signin.SignIns;
import app.canopy.audit.AuditEvent;
import app.canopy.audit.AuditTrail;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Transaction;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** How people get an account they can sign in to: as the first admin, by a link from an admin, or by signing up. */
@Service
public class Enrolment {

    private final Database database;
    private final Passwords passwords;
    private final AuditTrail audit;
    private final Clock clock;
    private final List<AccountSetup> setups;

    Enrolment(Database database, Passwords passwords, AuditTrail audit, Clock clock, List<AccountSetup> setups) {
        this.audit = audit;
        this.database = database;
        this.passwords = passwords;
        this.clock = clock;
        this.setups = setups;
    }

    public boolean needsAdmin() {
        return !new Accounts(database.sql()).hasActiveAdmin();
    }

    public boolean opensSetup(String token) {
        return new OneTimeTokens(database.sql(), clock).opensSetup(token) && needsAdmin();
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

    public Account choosePassword(String token, String password, Caller caller) {
        Account account = invitedBy(token).orElseThrow(() -> Refusal.notFound("link.invalid"));
        String hash = passwords.hashNew(password, account.username());
        return database.writeResult(transaction -> {
            transaction.lock(AccountTopics.LOCK);
            UUID id = invitedBy(transaction.sql(), token)
                    .orElseThrow(() -> Refusal.notFound("link.invalid"))
                    .id();
            var accounts = new Accounts(transaction.sql());
            accounts.set(id, ACCOUNT.PASSWORD_HASH, hash);
            SignIns.endAll(transaction, id);
            new FailedAttempts(transaction.sql(), clock).forgive(account, caller);
            audit.record(transaction, AuditEvent.Kind.PASSWORD_CHOSEN, account.username(), "", caller.address());
            new OneTimeTokens(transaction.sql(), clock).revoke(id);
            AccountTopics.changed(transaction, id);
            return accounts.withId(id).orElseThrow();
        });
    }

    public boolean isSignUpOpen() {
        return SignUp.isOpen(database.sql());
    }

    /** Each try counts against the caller's address, which limits both new accounts and asking which names are taken. */
    public Account signUp(String username, String password, Caller caller) {
        if (!isSignUpOpen()) {
            throw Refusal.forbidden();
        }
        Username name = Username.of(username);
        String key = "sign-up/" + caller.network();
        new FailedAttempts(database.sql(), clock).requireAllowed(key, caller);
        String hash = passwords.hashNew(password, name.text());
        database.write(transaction -> FailedAttempts.begin(transaction, clock, key, caller));
        return database.writeResult(transaction -> {
            transaction.lock(AccountTopics.LOCK);
            if (!SignUp.isOpen(transaction.sql())) {
                throw Refusal.forbidden();
            }
            audit.record(transaction, AuditEvent.Kind.SIGNED_UP, name.text(), "", caller.address());
            return create(transaction, name, Role.USER, hash);
        });
    }

    /** Each of several servers prints a link, and none spoils another's. The first admin ends them all. */
    String issueSetupToken() {
        return database.writeResult(transaction -> {
            var tokens = new OneTimeTokens(transaction.sql(), clock);
            return database.isShared()
                    ? tokens.add(null, null, OneTimeTokens.LIFETIME)
                    : tokens.issue(null, null, OneTimeTokens.LIFETIME);
        });
    }

    /** Empty if there is an admin already. */
    Optional<Account> createFirstAdmin(String username, String password) {
        Username name = Username.of(username);
        String hash = passwords.hashNew(password, name.text());
        return database.writeResult(transaction -> {
            transaction.lock(AccountTopics.LOCK);
            if (new Accounts(transaction.sql()).hasActiveAdmin()) {
                return Optional.empty();
            }
            new OneTimeTokens(transaction.sql(), clock).revoke(null);
            audit.record(transaction, AuditEvent.Kind.ADMIN_CREATED, "", name.text());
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
        return new OneTimeTokens(sql, clock)
                .accountOf(token)
                .flatMap(new Accounts(sql)::withId)
                .filter(account -> account.status() != Account.Status.DISABLED);
    }
}
