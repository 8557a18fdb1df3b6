/** The record of sign-ins and of what admins and moderators do. */
@NullMarked
package app.canopy.audit;

import org.jspecify.annotations.NullMarked;
