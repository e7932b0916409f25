/** Reads and writes GeoTIFF. Blocks are decoded on all cores, straight into floats, which GeoTools cannot do. */
@NullMarked
package navshed.internal.io.tiff;

import org.jspecify.annotations.NullMarked;
