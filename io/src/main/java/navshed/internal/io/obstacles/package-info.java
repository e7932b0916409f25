/** Reads turbines and other obstacles, from the files that people have. */
@NullMarked
package navshed.internal.io.obstacles;

import org.jspecify.annotations.NullMarked;
