/** Sign-ins: starting, keeping and ending them. */
@NullMarked
package app.canopy.account.signin;

import org.jspecify.annotations.NullMarked;
