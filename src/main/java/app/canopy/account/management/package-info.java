/** How accounts are made, changed and deleted, by their owners, admins and the operator. */
@NullMarked
package app.canopy.account.management;

import org.jspecify.annotations.NullMarked;
