/** Files as they come and go: archives, text, whole-or-nothing output, and the cache folder. */
@NullMarked
package navshed.internal.io.files;

import org.jspecify.annotations.NullMarked;
