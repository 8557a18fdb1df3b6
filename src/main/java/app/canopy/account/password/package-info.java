/** Passwords: their rules, the throttled check, and the one-time tokens with which one is chosen. */
@NullMarked
package app.canopy.account.password;

import org.jspecify.annotations.NullMarked;
