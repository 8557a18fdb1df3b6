package app.canopy.account.management;

import static app.canopy.schema.Tables.ACCOUNT;

import app.canopy.account.Account;
import app.canopy.account.AccountTopics;
import app.canopy.account.Accounts;
import app.canopy.account.Role;
import app.canopy.account.Username;
import app.canopy.account.password.Invitation;
import app.canopy.account.password.OneTimeTokens;
import app.canopy.audit.AuditEvent;
import app.canopy.audit.AuditTrail;
import app.canopy.platform.ServerAddress;
import app.canopy.platform.Settings;
import app.canopy.platform.StartFailure;
import app.canopy.platform.db.DataSources;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Transaction;
import app.canopy.platform.feed.ChangeFeed;
import app.canopy.platform.jobs.Command;
import java.time.Clock;
import java.util.List;
import org.springframework.core.env.Environment;

/** Lets whoever can run commands on the server get back in: makes an account an admin and prints its reset link. */
public final class RecoverAdmin implements Command {
    @Override
    public String run(List<String> arguments, Environment environment) {
        if (arguments.size() != 1) {
            throw new StartFailure("name one account, as in: java -jar canopy.jar recover-admin <username>");
        }
        Settings settings = Settings.from(environment);
        try (var pool = DataSources.existing(environment)) {
            Database database = Database.open(pool, new ChangeFeed());
            var audit = new AuditTrail(database, Clock.systemUTC(), settings);
            Invitation link = database.writeResult(transaction -> recover(transaction, arguments.getFirst(), audit));
            return "%s is an admin, and can choose a new password within %d hours at %schoose-password?token=%s"
                    .formatted(
                            link.account().username(),
                            link.validFor().toHours(),
                            ServerAddress.of(environment),
                            link.token());
        }
    }

    private static Invitation recover(Transaction transaction, String username, AuditTrail audit) {
        transaction.lock(AccountTopics.LOCK);
        var accounts = new Accounts(transaction.sql());
        Account account = accounts.withKey(Username.keyOf(username))
                .orElseThrow(() -> new StartFailure("there is no account named \"" + username + "\"."));
        accounts.set(account.id(), ACCOUNT.ROLE, Role.ADMIN.name());
        accounts.set(account.id(), ACCOUNT.DISABLED, false);
        AccountTopics.changed(transaction, account.id());
        audit.record(transaction, AuditEvent.Kind.ADMIN_RECOVERED, "", account.username());
        return new OneTimeTokens(transaction.sql(), Clock.systemUTC()).issueFor(account, null);
    }
}
