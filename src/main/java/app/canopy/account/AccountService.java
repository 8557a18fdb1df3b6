package app.canopy.account;

import static app.canopy.schema.Tables.ACCOUNT;
import static app.canopy.schema.Tables.SIGN_IN;

import app.canopy.audit.AuditEvent;
import app.canopy.audit.AuditTrail;
import app.canopy.platform.Database;
import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;
import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.springframework.stereotype.Service;

/** What users do with their own account. */
@Service
public class AccountService {
    public static final int MAX_DISPLAY_NAME = 100;

    private final Database database;
    private final Passwords passwords;
    private final PasswordChecks checks;
    private final UserAdministration users;
    private final AuditTrail audit;
    private final Clock clock;

    AccountService(
            Database database,
            Passwords passwords,
            PasswordChecks checks,
            UserAdministration users,
            AuditTrail audit,
            Clock clock) {
        this.database = database;
        this.passwords = passwords;
        this.checks = checks;
        this.users = users;
        this.audit = audit;
        this.clock = clock;
    }

    /** The acting user's own account; empty once it is disabled. */
    public Optional<Account> own(UUID actor) {
        return new Accounts(database.sql()).withId(actor).filter(Account::isActive);
    }

    public int minPasswordLength() {
        return passwords.minLength();
    }

    /** Ends every sign-in but {@code kept}, and any link to reset the password. */
    public void changePassword(UUID actor, Optional<UUID> kept, String current, String chosen, Caller caller) {
        Account account = checks.confirm(actor, current, caller);
        String hash = passwords.hashNew(chosen, account.username());
        database.write(transaction -> {
            transaction.lock(AccountTopics.LOCK);
            new Accounts(transaction.sql()).set(actor, ACCOUNT.PASSWORD_HASH, hash);
            new Links(transaction.sql(), clock).revoke(actor);
            SignIns.end(transaction, actor, SIGN_IN.ID.notIn(kept.stream().toList()));
            audit.record(transaction, AuditEvent.Kind.PASSWORD_CHANGED, account.username(), "", caller.address());
        });
    }

    /** A blank name shows the username again. */
    public void changeDisplayName(UUID actor, String typed) {
        String name = TypedText.line(typed);
        if (TypedText.length(name) > MAX_DISPLAY_NAME) {
            throw Refusal.invalid("displayName.tooLong", MAX_DISPLAY_NAME);
        }
        database.write(transaction -> {
            Rights.requireUser(transaction.sql(), actor);
            new Accounts(transaction.sql())
                    .setDisplayName(actor, Optional.of(name).filter(given -> !given.isEmpty()));
            AccountTopics.changed(transaction, actor);
        });
    }

    public void changePreferences(UUID actor, UnaryOperator<Preferences> change) {
        database.write(transaction -> {
            transaction.lock(AccountTopics.LOCK);
            Preferences before = Rights.requireUser(transaction.sql(), actor).preferences();
            new Accounts(transaction.sql()).setPreferences(actor, change.apply(before));
            transaction.changed(AccountTopics.of(actor));
        });
    }

    public void deleteOwn(UUID actor, String password, Caller caller) {
        Account account = checks.confirm(actor, password, caller);
        database.write(transaction -> {
            transaction.lock(AccountTopics.LOCK);
            users.erase(transaction, account);
            UserAdministration.requireAnAdmin(transaction);
            audit.record(
                    transaction,
                    AuditEvent.Kind.USER_DELETED,
                    account.username(),
                    account.username(),
                    caller.address());
        });
    }
}
