package app.canopy.account.management;

import static app.canopy.schema.Tables.ACCOUNT;

import app.canopy.account.Account;
import app.canopy.account.AccountRemoval;
import app.canopy.account.AccountTopics;
import app.canopy.account.Accounts;
import app.canopy.account.Permission;
import app.canopy.account.Rights;
import app.canopy.account.Role;
import app.canopy.account.Username;
import app.canopy.account.password.Invitation;
import app.canopy.account.password.OneTimeTokens;
import app.canopy.account.signin.SignIns;
import app.canopy.audit.AuditEvent.Kind;
import app.canopy.audit.AuditTrail;
import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Slice;
import app.canopy.platform.db.Transaction;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.springframework.stereotype.Service;

/** What admins do to accounts. Every call checks the acting user's permission at that moment, and is audited. */
@Service
public class UserAdministration {
    private final Database database;
    private final Enrolment enrolment;
    private final List<AccountRemoval> removals;
    private final AuditTrail audit;
    private final Clock clock;

    UserAdministration(
            Database database, Enrolment enrolment, List<AccountRemoval> removals, AuditTrail audit, Clock clock) {
        this.database = database;
        this.enrolment = enrolment;
        this.removals = removals;
        this.audit = audit;
        this.clock = clock;
    }

    public Slice<Account> users(UUID actor, String search, int page) {
        Rights.require(database.sql(), actor, Permission.READ_USERS);
        return new Accounts(database.sql()).search(TypedText.start(search, AccountService.MAX_DISPLAY_NAME), page);
    }

    public Invitation invite(UUID actor, String username, Role role) {
        return database.writeResult(transaction -> {
            Account admin = asAdmin(transaction, actor);
            Account account = enrolment.create(transaction, Username.of(username), role, null);
            audit.record(transaction, Kind.USER_INVITED, admin.username(), account.username() + " (" + role + ")");
            return new OneTimeTokens(transaction.sql(), clock).issueFor(account, actor);
        });
    }

    /** A new link with which the user chooses a password: their first, or one in place of a forgotten one. */
    public Invitation issueLink(UUID actor, UUID user) {
        return database.writeResult(transaction -> {
            Account admin = asAdmin(transaction, actor);
            Account account = existing(transaction, user);
            if (account.status() == Account.Status.DISABLED) {
                throw Refusal.invalid("users.isDisabled", account.username());
            }
            if (user.equals(actor)) {
                // It would change a password without asking for the old one.
                throw Refusal.invalid("users.ownLink");
            }
            audit.record(transaction, Kind.LINK_ISSUED, admin.username(), account.username());
            return new OneTimeTokens(transaction.sql(), clock).issueFor(account, actor);
        });
    }

    public void setRole(UUID actor, UUID user, Role role) {
        change(
                actor,
                user,
                Kind.ROLE_CHANGED,
                " (" + role + ")",
                (transaction, account) -> new Accounts(transaction.sql()).set(user, ACCOUNT.ROLE, role.name()));
    }

    public void setDisabled(UUID actor, UUID user, boolean disabled) {
        change(actor, user, disabled ? Kind.USER_DISABLED : Kind.USER_ENABLED, "", (transaction, account) -> {
            new Accounts(transaction.sql()).set(user, ACCOUNT.DISABLED, disabled);
            if (disabled) {
                new OneTimeTokens(transaction.sql(), clock).revoke(user);
                SignIns.endAll(transaction, user);
            }
        });
    }

    public void signOutEverywhere(UUID actor, UUID user) {
        change(
                actor,
                user,
                Kind.SIGNED_OUT_EVERYWHERE,
                "",
                (transaction, account) -> SignIns.endAll(transaction, user));
    }

    public void delete(UUID actor, UUID user) {
        change(actor, user, Kind.USER_DELETED, "", this::erase);
    }

    public void setSignUpOpen(UUID actor, boolean open) {
        database.write(transaction -> {
            Account admin = asAdmin(transaction, actor);
            SignUp.setOpen(transaction, open);
            audit.record(transaction, open ? Kind.SIGN_UP_OPENED : Kind.SIGN_UP_CLOSED, admin.username(), "");
        });
    }

    void erase(Transaction transaction, Account account) {
        removals.forEach(removal -> removal.beforeRemoval(transaction, account.id()));
        SignIns.endAll(transaction, account.id());
        new Accounts(transaction.sql()).delete(account.id());
        AccountTopics.changed(transaction, account.id());
    }

    static void requireAnAdmin(Transaction transaction) {
        if (!new Accounts(transaction.sql()).hasActiveAdmin()) {
            throw Refusal.invalid("users.lastAdmin");
        }
    }

    private void change(UUID actor, UUID user, Kind kind, String detail, BiConsumer<Transaction, Account> change) {
        database.write(transaction -> {
            Account admin = asAdmin(transaction, actor);
            Account account = existing(transaction, user);
            change.accept(transaction, account);
            requireAnAdmin(transaction);
            if (new Accounts(transaction.sql())
                    .withId(user)
                    .filter(now -> now.hasPermission(Permission.MANAGE_USERS))
                    .isEmpty()) {
                new OneTimeTokens(transaction.sql(), clock).revokeIssuedBy(user);
            }
            audit.record(transaction, kind, admin.username(), account.username() + detail);
            AccountTopics.changed(transaction, user);
        });
    }

    /** The lock keeps two admins from removing each other at the same moment. */
    private static Account asAdmin(Transaction transaction, UUID actor) {
        transaction.lock(AccountTopics.LOCK);
        return Rights.require(transaction.sql(), actor, Permission.MANAGE_USERS);
    }

    private static Account existing(Transaction transaction, UUID user) {
        return new Accounts(transaction.sql()).withId(user).orElseThrow(() -> Refusal.notFound("users.gone"));
    }
}
