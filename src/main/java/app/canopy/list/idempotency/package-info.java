/** Lets a program send a write again, after a lost reply, without making the change twice. */
@NullMarked
package app.canopy.list.idempotency;

import org.jspecify.annotations.NullMarked;
