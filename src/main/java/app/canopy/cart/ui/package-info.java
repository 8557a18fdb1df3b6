/** The cart: the open shopping list as quantities, prices and a total. */
@NullMarked
package app.canopy.cart.ui;

import org.jspecify.annotations.NullMarked;
