/** The database: its pool, migrations and transactions, and what servers tell each other through it. */
@NullMarked
package app.canopy.platform.db;

import org.jspecify.annotations.NullMarked;
