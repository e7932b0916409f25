/** Horizons: the running maximum of elevation angle, along one ray or all round the antenna. */
@NullMarked
package navshed.internal.horizon;

import org.jspecify.annotations.NullMarked;
