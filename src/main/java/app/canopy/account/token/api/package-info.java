/** The endpoints that sign a program in and out. */
@NullMarked
package app.canopy.account.token.api;

import org.jspecify.annotations.NullMarked;
