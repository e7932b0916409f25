/**
 * Reads a command line and describes one. Annotation-driven parsers take longer to start than a small job takes to run.
 */
@NullMarked
package navshed.cli.syntax;

import org.jspecify.annotations.NullMarked;
