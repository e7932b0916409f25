/** The job that finds the bearing error from a farm's echoes, and its tables and charts. */
@NullMarked
package navshed.internal.analysis.echo;

import org.jspecify.annotations.NullMarked;
