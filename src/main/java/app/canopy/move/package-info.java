/** The command that moves an installation from SQLite to PostgreSQL. */
@NullMarked
package app.canopy.move;

import org.jspecify.annotations.NullMarked;
