/** The commands on tasks. Each is one action, which checks the user's rights and can be undone. */
@NullMarked
package app.canopy.task.write;

import org.jspecify.annotations.NullMarked;
