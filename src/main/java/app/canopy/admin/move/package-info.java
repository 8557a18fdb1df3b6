/** The command that moves an installation from SQLite to PostgreSQL. */
@NullMarked
package app.canopy.admin.move;

import org.jspecify.annotations.NullMarked;
