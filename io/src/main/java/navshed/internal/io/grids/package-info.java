/** Readers for the plain grid formats: SRTM, DTED, ESRI ASCII, BIL and GridFloat. */
@NullMarked
package navshed.internal.io.grids;

import org.jspecify.annotations.NullMarked;
