/** What every raster reader gives: a header, and cells as they are stored. */
@NullMarked
package navshed.internal.io.raster;

import org.jspecify.annotations.NullMarked;
