package app.canopy.account.password;

import app.canopy.account.Account;
import app.canopy.account.AccountTopics;
import app.canopy.account.Accounts;
import app.canopy.account.Caller;
import app.canopy.account.Rights;
import app.canopy.account.Username;
import app.canopy.audit.AuditEvent;
import app.canopy.audit.AuditTrail;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Transaction;
import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import org.springframework.stereotype.Service;

/** The one place where a typed password is compared with a stored one, and so the one place that throttles. */
@Service
public class PasswordChecks {
    private final Database database;
    private final Passwords passwords;
    private final AuditTrail audit;
    private final Clock clock;

    PasswordChecks(Database database, Passwords passwords, AuditTrail audit, Clock clock) {
        this.database = database;
        this.passwords = passwords;
        this.audit = audit;
        this.clock = clock;
    }

    /** For a step that asks a signed-in user for their password again. */
    public Account confirm(UUID actor, String password, Caller caller) {
        return confirm(actor, password, caller, (transaction, account) -> account);
    }

    /** Runs {@code step} in a transaction in which the password is still the account's. */
    public <T> T confirm(UUID actor, String password, Caller caller, BiFunction<Transaction, Account, T> step) {
        String username = Rights.requireUser(database.sql(), actor).username();
        return check(username, password, caller, step).orElseThrow(() -> Refusal.invalid("currentPassword.wrong"));
    }

    /**
     * Runs {@code onSuccess} in a transaction in which the password is still the account's. Empty for a wrong name, a
     * wrong password and a disabled account alike.
     */
    public <T> Optional<T> check(
            String username, String password, Caller caller, BiFunction<Transaction, Account, T> onSuccess) {
        String key = Username.keyOf(username);
        new FailedAttempts(database.sql(), clock).requireAllowed(key, caller);
        return passwords.inTurn(() -> {
            database.write(transaction -> FailedAttempts.begin(transaction, clock, key, caller));
            var accounts = new Accounts(database.sql());
            Optional<Account> named = accounts.withKey(key);
            Optional<String> hash = named.flatMap(account -> accounts.passwordHash(account.id()));
            boolean right = passwords.matches(password, hash);
            return database.writeResult(transaction -> {
                transaction.lock(AccountTopics.LOCK);
                var current = new Accounts(transaction.sql());
                Optional<Account> admitted = current.withKey(key)
                        .filter(account -> right
                                && account.isActive()
                                && current.passwordHash(account.id()).equals(hash));
                if (admitted.isEmpty()) {
                    // A name that is nobody's may be a password typed in the wrong box, so it is not kept.
                    audit.record(
                            transaction,
                            AuditEvent.Kind.SIGN_IN_FAILED,
                            "",
                            named.map(Account::username).orElse(""),
                            caller.address());
                    return Optional.empty();
                }
                new FailedAttempts(transaction.sql(), clock).succeeded(admitted.get(), caller);
                return Optional.of(onSuccess.apply(transaction, admitted.get()));
            });
        });
    }
}
