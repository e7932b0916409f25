/** The study file, and everything that is computed from it. */
@NullMarked
package navshed.cli.study;

import org.jspecify.annotations.NullMarked;
