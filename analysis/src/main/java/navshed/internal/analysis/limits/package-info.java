/** How tall one may build on an area, and how much of it: the job, its tables, its features and its picture. */
@NullMarked
package navshed.internal.analysis.limits;

import org.jspecify.annotations.NullMarked;
