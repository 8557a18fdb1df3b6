/** A bare Vaadin app with Canopy's stack: form login with Argon2id, push, and SQLite through Flyway and jOOQ. */
@NullMarked
package baseline;

import org.jspecify.annotations.NullMarked;
