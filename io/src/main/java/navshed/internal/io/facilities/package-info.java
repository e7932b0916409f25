/**
 * Reads radars and areas with a floor. A facility that is lost would leave obstacles clear, so a row or a feature that
 * cannot be placed refuses its file, and a height that cannot be trusted is unknown.
 */
@NullMarked
package navshed.internal.io.facilities;

import org.jspecify.annotations.NullMarked;
