/** What every feature stands on. Nothing in it or below it knows a feature or Vaadin. */
@NullMarked
package app.canopy.platform;

import org.jspecify.annotations.NullMarked;
