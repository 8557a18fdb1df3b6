/** The endpoints that sign a program in and out. */
@NullMarked
package app.canopy.token.api;

import org.jspecify.annotations.NullMarked;
