/** Options that several commands share. */
@NullMarked
package navshed.cli.options;

import org.jspecify.annotations.NullMarked;
