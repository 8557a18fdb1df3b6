/** The admin's page of backups. */
@NullMarked
package app.canopy.admin.backup.ui;

import org.jspecify.annotations.NullMarked;
