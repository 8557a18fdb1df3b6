/** The announcements page, and the toast for a new one. */
@NullMarked
package app.canopy.announcement.ui;

import org.jspecify.annotations.NullMarked;
