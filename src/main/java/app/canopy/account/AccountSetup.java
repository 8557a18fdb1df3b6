package app.canopy.account;

import app.canopy.platform.db.Transaction;
import java.util.UUID;

/** Lets another feature give each new account what it starts with, in the transaction that creates it. */
public interface AccountSetup {

    void setUp(Transaction transaction, UUID account);
}
