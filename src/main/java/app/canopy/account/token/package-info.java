/** The tokens that programs present to the REST API. */
@NullMarked
package app.canopy.account.token;

import org.jspecify.annotations.NullMarked;
