/** Where a command's results, summaries and warnings go. */
@NullMarked
package navshed.cli.console;

import org.jspecify.annotations.NullMarked;
