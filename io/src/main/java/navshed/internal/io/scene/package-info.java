/** One beacon on its terrain: what every analysis starts from. */
@NullMarked
package navshed.internal.io.scene;

import org.jspecify.annotations.NullMarked;
