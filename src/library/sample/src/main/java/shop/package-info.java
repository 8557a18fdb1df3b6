/** A small application that uses the context library and nothing else of Canopy. */
@NullMarked
package shop;

import org.jspecify.annotations.NullMarked;
