/** Makes one surface from many sources: joins their seams, fills voids, assumes sea, and counts what it did. */
@NullMarked
package navshed.internal.ground;

import org.jspecify.annotations.NullMarked;
