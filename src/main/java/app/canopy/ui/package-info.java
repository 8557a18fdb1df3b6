/** What any page is made of. Nothing in it or below it knows a feature. */
@NullMarked
package app.canopy.ui;

import org.jspecify.annotations.NullMarked;
