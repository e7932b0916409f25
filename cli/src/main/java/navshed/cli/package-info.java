/** The entry point of the navshed command. */
@NullMarked
package navshed.cli;

import org.jspecify.annotations.NullMarked;
