/** The endpoints for tasks. */
@NullMarked
package app.canopy.task.api;

import org.jspecify.annotations.NullMarked;
