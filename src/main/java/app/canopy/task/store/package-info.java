/** The stored tasks: the one mapping of their columns, and the only code that writes them. */
@NullMarked
package app.canopy.task.store;

import org.jspecify.annotations.NullMarked;
