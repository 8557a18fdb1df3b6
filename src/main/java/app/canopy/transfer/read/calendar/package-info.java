/** Reads iCalendar files. */
@NullMarked
package app.canopy.transfer.read.calendar;

import org.jspecify.annotations.NullMarked;
