/** From the files that a user names to the ground around a site. */
@NullMarked
package navshed.internal.io.terrain;

import org.jspecify.annotations.NullMarked;
