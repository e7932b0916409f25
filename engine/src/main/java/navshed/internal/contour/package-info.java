/** Marching squares: from a field on a grid of nodes to valid polygons, in linear time. */
@NullMarked
package navshed.internal.contour;

import org.jspecify.annotations.NullMarked;
