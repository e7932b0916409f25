/** Charts and maps, as SVG or PNG. */
@NullMarked
package navshed.internal.io.drawing;

import org.jspecify.annotations.NullMarked;
