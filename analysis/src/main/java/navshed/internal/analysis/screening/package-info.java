/** Walls obstacles against every navaid, airport, radar and area that reaches them, with no site of its own. */
@NullMarked
package navshed.internal.analysis.screening;

import org.jspecify.annotations.NullMarked;
