/** JSON and GeoJSON output. */
@NullMarked
package navshed.internal.io.json;

import org.jspecify.annotations.NullMarked;
