/** Downloads public elevation tiles. Nothing else in navshed uses the network. */
@NullMarked
package navshed.internal.io.fetch;

import org.jspecify.annotations.NullMarked;
