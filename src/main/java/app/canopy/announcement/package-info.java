/** Short notices from moderators to everyone. */
@NullMarked
package app.canopy.announcement;

import org.jspecify.annotations.NullMarked;
