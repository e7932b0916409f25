/** What every layer shares: the bad-input failure, worker threads and number handling. */
@NullMarked
package navshed.internal.base;

import org.jspecify.annotations.NullMarked;
