/** Obstacles against rules, and what they do to the signal. */
@NullMarked
package navshed.internal.farm;

import org.jspecify.annotations.NullMarked;
