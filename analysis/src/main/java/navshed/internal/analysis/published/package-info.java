/** The published procedures that use a beacon: finding them, and what is told of them. */
@NullMarked
package navshed.internal.analysis.published;

import org.jspecify.annotations.NullMarked;
