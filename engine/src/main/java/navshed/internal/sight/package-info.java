/** Single rays: the skyline, and the path to one target. */
@NullMarked
package navshed.internal.sight;

import org.jspecify.annotations.NullMarked;
