/** The results of the jobs, in the form in which the live map shows them. Nothing here judges. */
@NullMarked
package navshed.internal.analysis.livemap;

import org.jspecify.annotations.NullMarked;
