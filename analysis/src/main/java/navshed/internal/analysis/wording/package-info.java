/** Figures as phrases, for the terminal and the report. */
@NullMarked
package navshed.internal.analysis.wording;

import org.jspecify.annotations.NullMarked;
