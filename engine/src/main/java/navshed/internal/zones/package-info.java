/** Exclusion zones: where an obstacle of a given height goes through a rule's ceiling. */
@NullMarked
package navshed.internal.zones;

import org.jspecify.annotations.NullMarked;
