/** Ceilings: the highest elevation that a rule lets an obstacle reach at each place. */
@NullMarked
package navshed.internal.ceiling;

import org.jspecify.annotations.NullMarked;
