/** The flags context, and the page where admins set flags. */
@NullMarked
package app.canopy.flag.ui;

import org.jspecify.annotations.NullMarked;
