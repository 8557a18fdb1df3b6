/** The cart: the open shopping list as quantities, prices and a total. */
@NullMarked
package app.canopy.task.ui.cart;

import org.jspecify.annotations.NullMarked;
