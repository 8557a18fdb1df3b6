/** Reads single values, such as dates, zones and priorities, as people and programs write them. */
@NullMarked
package app.canopy.transfer.read.value;

import org.jspecify.annotations.NullMarked;
