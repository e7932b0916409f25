/** The lists of navaids, airports, radars and areas that a job is given. */
@NullMarked
package navshed.internal.analysis.lists;

import org.jspecify.annotations.NullMarked;
