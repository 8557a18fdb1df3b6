/** The contexts of lists, and the drawer, menu and dialogs that manage them. */
@NullMarked
package app.canopy.list.ui;

import org.jspecify.annotations.NullMarked;
