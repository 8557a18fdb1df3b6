/** The pages on which a guest signs in or gets an account. */
@NullMarked
package app.canopy.account.ui.guest;

import org.jspecify.annotations.NullMarked;
