/** Feature flags: who gets which feature. */
@NullMarked
package app.canopy.flag;

import org.jspecify.annotations.NullMarked;
