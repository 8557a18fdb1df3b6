/** Accounts: who may sign in, with which role and preferences. */
@NullMarked
package app.canopy.account;

import org.jspecify.annotations.NullMarked;
