/** Many observers at once: how many obstacles of a file are seen from each cell. */
@NullMarked
package navshed.internal.analysis.observers;

import org.jspecify.annotations.NullMarked;
