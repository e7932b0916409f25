/** A beacon, the terrain as it lies around it, and exact walks along single rays. */
@NullMarked
package navshed.internal.site;

import org.jspecify.annotations.NullMarked;
