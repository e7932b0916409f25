/** One class for each command. */
@NullMarked
package navshed.cli.commands;

import org.jspecify.annotations.NullMarked;
