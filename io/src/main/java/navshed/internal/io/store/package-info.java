/** Imported cells: tiled, checksummed files that are mapped read-only. */
@NullMarked
package navshed.internal.io.store;

import org.jspecify.annotations.NullMarked;
