/** Backups of a SQLite database: taking, keeping, downloading and restoring them. */
@NullMarked
package app.canopy.admin.backup;

import org.jspecify.annotations.NullMarked;
