/** The endpoint that describes the caller. */
@NullMarked
package app.canopy.account.api;

import org.jspecify.annotations.NullMarked;
