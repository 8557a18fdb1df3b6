/** Accounts, with their roles and preferences, and what other features may ask about them. */
@NullMarked
package app.canopy.account;

import org.jspecify.annotations.NullMarked;
