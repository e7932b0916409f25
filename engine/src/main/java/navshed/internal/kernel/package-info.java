/** The inner loop of a sweep: many neighbouring rays, one row of cells at a time. */
@NullMarked
package navshed.internal.kernel;

import org.jspecify.annotations.NullMarked;
