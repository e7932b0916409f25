/** Flight procedures, and the clearance of the signal along them. */
@NullMarked
package navshed.internal.flight;

import org.jspecify.annotations.NullMarked;
