/** A beacon's service volume: what is shadowed in it, and the sectors in which that is published. */
@NullMarked
package navshed.internal.volume;

import org.jspecify.annotations.NullMarked;
