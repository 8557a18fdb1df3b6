/** Short notices from moderators to everyone. */
@NullMarked
package app.canopy.admin.announcement;

import org.jspecify.annotations.NullMarked;
