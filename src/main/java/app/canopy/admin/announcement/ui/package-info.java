/** The announcements page, and the toast for a new one. */
@NullMarked
package app.canopy.admin.announcement.ui;

import org.jspecify.annotations.NullMarked;
