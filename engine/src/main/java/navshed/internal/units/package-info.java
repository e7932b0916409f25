/** Reads quantities and positions as people type them. */
@NullMarked
package navshed.internal.units;

import org.jspecify.annotations.NullMarked;
