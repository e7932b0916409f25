/** Maps of features over the terrain, as pictures and as KML. */
@NullMarked
package navshed.internal.io.maps;

import org.jspecify.annotations.NullMarked;
