/** Siting rules: each one turns a beacon into a ceiling. */
@NullMarked
package navshed.internal.rules;

import org.jspecify.annotations.NullMarked;
