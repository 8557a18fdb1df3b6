/** The admin's page of backups. */
@NullMarked
package app.canopy.backup.ui;

import org.jspecify.annotations.NullMarked;
