/** Lists, and who shares them. */
@NullMarked
package app.canopy.list;

import org.jspecify.annotations.NullMarked;
