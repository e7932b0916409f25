/** Reads published procedures: the FAA's CIFP, and the holds of its NASR tables. */
@NullMarked
package navshed.internal.io.procedures;

import org.jspecify.annotations.NullMarked;
