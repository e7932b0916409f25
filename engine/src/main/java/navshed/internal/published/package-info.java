/** Published procedures as they are coded, leg by leg, and the paths that aircraft fly on them. */
@NullMarked
package navshed.internal.published;

import org.jspecify.annotations.NullMarked;
