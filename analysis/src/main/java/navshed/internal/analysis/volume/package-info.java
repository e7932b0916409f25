/** Where a beacon can be used: its unusable sectors, and candidate sites compared. */
@NullMarked
package navshed.internal.analysis.volume;

import org.jspecify.annotations.NullMarked;
