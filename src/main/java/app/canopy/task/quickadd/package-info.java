/** Reads a date, a repeat, tags and a priority from one typed line. */
@NullMarked
package app.canopy.task.quickadd;

import org.jspecify.annotations.NullMarked;
