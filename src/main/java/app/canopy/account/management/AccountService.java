package app.canopy.account.management;

import static app.canopy.schema.Tables.ACCOUNT;

import app.canopy.account.Account;
import app.canopy.account.AccountTopics;
import app.canopy.account.Accounts;
import app.canopy.account.Caller;
import app.canopy.account.Preferences;
import app.canopy.account.Rights;
import app.canopy.account.password.OneTimeTokens;
import app.canopy.account.password.PasswordChecks;
import app.canopy.account.password.Passwords;
import app.canopy.account.signin.SignIn;
import app.canopy.account.signin.SignInService;
import app.canopy.account.signin.SignIns;
import app.canopy.audit.AuditEvent;
import app.canopy.audit.AuditTrail;
import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;
import app.canopy.platform.db.Database;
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
    private final SignInService signIns;
    private final UserAdministration users;
    private final AuditTrail audit;
    private final Clock clock;

    AccountService(
            Database database,
            Passwords passwords,
            PasswordChecks checks,
            SignInService signIns,
            UserAdministration users,
            AuditTrail audit,
            Clock clock) {
        this.signIns = signIns;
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

    /**
     * Ends every sign-in, personal token and link to reset the password. The caller's own sign-in is replaced rather than
     * kept, since whoever has copied its token shares it.
     *
     * @return the sign-in that takes the place of {@code here}
     */
    public Optional<SignInService.Admission> changePassword(
            UUID actor, Optional<UUID> here, String current, String chosen, Caller caller) {
        Optional<String> confirmed = checks.confirm(
                actor, current, caller, (transaction, account) -> new Accounts(transaction.sql()).passwordHash(actor));
        String hash = passwords.hashNew(
                chosen, Rights.requireUser(database.sql(), actor).username());
        Optional<SignIn> replaced =
                here.flatMap(signIns::current).filter(signIn -> signIn.account().equals(actor));
        return database.writeResult(transaction -> {
            transaction.lock(AccountTopics.LOCK);
            Account account = Rights.requireUser(transaction.sql(), actor);
            var accounts = new Accounts(transaction.sql());
            if (!accounts.passwordHash(actor).equals(confirmed)) {
                throw Refusal.invalid("currentPassword.wrong");
            }
            accounts.set(actor, ACCOUNT.PASSWORD_HASH, hash);
            new OneTimeTokens(transaction.sql(), clock).revoke(actor);
            SignIns.endAll(transaction, actor);
            audit.record(transaction, AuditEvent.Kind.PASSWORD_CHANGED, account.username(), "", caller.address());
            return replaced.map(old -> signIns.admit(transaction, actor, old.kind(), caller));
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
            Rights.requireUser(transaction.sql(), actor);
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
