/** What users read of tasks: windows of views, kept current from the log, and the feed of changes. */
@NullMarked
package app.canopy.task.query;

import org.jspecify.annotations.NullMarked;
