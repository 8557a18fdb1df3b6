/** Prices as people type and read them, kept as whole minor units. */
@NullMarked
package app.canopy.task.money;

import org.jspecify.annotations.NullMarked;
