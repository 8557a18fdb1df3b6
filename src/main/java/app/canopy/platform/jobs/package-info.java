/** Work outside a request: background tasks, hourly chores and the operator's commands. */
@NullMarked
package app.canopy.platform.jobs;

import org.jspecify.annotations.NullMarked;
