package app.canopy.account;

import app.canopy.platform.Database;
import app.canopy.platform.Refusal;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.springframework.stereotype.Service;

/** What users do with their own account. */
@Service
public class AccountService {

    private final Database database;
    private final Passwords passwords;

    public AccountService(Database database, Passwords passwords) {
        this.database = database;
        this.passwords = passwords;
    }

    /** Empty for a wrong name, a wrong password and a disabled account alike. */
    public Optional<Account> authenticate(String username, String password) {
        var accounts = new Accounts(database.sql());
        Optional<Account> named = accounts.withKey(Username.keyOf(username));
        boolean right = passwords.matches(password, named.flatMap(account -> accounts.passwordHash(account.id())));
        return named.filter(account -> right && account.isActive());
    }

    /** The acting user's own account; empty once it is disabled. */
    public Optional<Account> own(UUID actor) {
        return new Accounts(database.sql()).withId(actor).filter(Account::isActive);
    }

    public int minPasswordLength() {
        return passwords.minLength();
    }

    public void changePassword(UUID actor, String current, String chosen) {
        var accounts = new Accounts(database.sql());
        accounts.require(actor, Role.USER);
        if (!passwords.matches(current, accounts.passwordHash(actor))) {
            throw Refusal.invalid("currentPassword.wrong");
        }
        String hash = passwords.hashNew(chosen);
        database.write(transaction -> new Accounts(transaction.sql()).setPasswordHash(actor, hash));
    }

    public void changePreferences(UUID actor, UnaryOperator<Preferences> change) {
        database.write(transaction -> {
            transaction.lock(AccountTopics.LOCK);
            var accounts = new Accounts(transaction.sql());
            accounts.setPreferences(
                    actor, change.apply(accounts.require(actor, Role.USER).preferences()));
            transaction.changed(AccountTopics.of(actor));
        });
    }
}
