/** Positions, the Earth's shape, and maps between coordinate planes. */
@NullMarked
package navshed.internal.geo;

import org.jspecify.annotations.NullMarked;
