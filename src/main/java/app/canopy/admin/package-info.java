/** What admins may learn about the installation: figures and the audit log, never anyone's tasks. */
@NullMarked
package app.canopy.admin;

import org.jspecify.annotations.NullMarked;
