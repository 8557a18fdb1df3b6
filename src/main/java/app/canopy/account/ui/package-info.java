/** The contexts that describe the user, which the views of every feature read. */
@NullMarked
package app.canopy.account.ui;

import org.jspecify.annotations.NullMarked;
