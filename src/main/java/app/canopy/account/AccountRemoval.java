package app.canopy.account;

import app.canopy.platform.db.Transaction;
import java.util.UUID;

/** Lets another feature settle what belongs to an account, in the transaction that deletes it. */
public interface AccountRemoval {
    void beforeRemoval(Transaction transaction, UUID account);
}
