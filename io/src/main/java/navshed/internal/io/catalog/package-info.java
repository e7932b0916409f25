/** Finds the rasters under a path, and knows which reader opens each. */
@NullMarked
package navshed.internal.io.catalog;

import org.jspecify.annotations.NullMarked;
