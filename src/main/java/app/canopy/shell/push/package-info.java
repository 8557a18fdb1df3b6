/**
 * What a browser that stalls or leaves needs of Vaadin's push. This is the only Java that relies on the internals of
 * Vaadin and Atmosphere, so check it on each upgrade: {@code StalledBrowserIT} and {@code ManyTabsIT} cover it.
 */
@NullMarked
package app.canopy.shell.push;

import org.jspecify.annotations.NullMarked;
