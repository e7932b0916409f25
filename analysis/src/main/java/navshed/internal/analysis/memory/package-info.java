/** What jobs keep for one another: terrain, sweeps and the warnings that reading them gave. */
@NullMarked
package navshed.internal.analysis.memory;

import org.jspecify.annotations.NullMarked;
