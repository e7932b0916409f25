/**
 * The obstacle clearance of instrument flight. Each ceiling is a published altitude less the clearance that it
 * requires, as patches.
 */
@NullMarked
package navshed.internal.clearance;

import org.jspecify.annotations.NullMarked;
