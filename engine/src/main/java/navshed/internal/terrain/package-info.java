/** The ground: grids of elevations, mosaics of them, and the one surface that they make. */
@NullMarked
package navshed.internal.terrain;

import org.jspecify.annotations.NullMarked;
