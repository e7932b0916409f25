/** The error in a beacon's bearing that echoes from turbines' towers cause. See docs/method.md. */
@NullMarked
package navshed.internal.echo;

import org.jspecify.annotations.NullMarked;
