/** Results as features, tables and summaries. */
@NullMarked
package navshed.internal.io.results;

import org.jspecify.annotations.NullMarked;
