/**
 * Finds the horizon at every place in range. The <em>horizon</em> at a place is the greatest slope from the antenna to
 * any ground on the way there; a target under it is hidden.
 *
 * <p>A <em>sweep</em> follows rays outward on all bearings, and keeps their horizons at intervals. Readers then give
 * the horizon at single places ({@link HorizonReader}) or on whole tiles ({@link DenseHorizon}).
 *
 * <ul>
 *   <li>A <em>lane</em> is one ray of the sweep. Lanes are less than a cell apart, even at the rim. A <em>gap</em> is
 *       the space between two neighbouring lanes, and a <em>bundle</em> is 16 neighbouring lanes.
 *   <li>A <em>wedge</em> is a group of neighbouring lanes that one thread sweeps. The <em>fan</em> is all the wedges.
 *   <li>A wedge's <em>heading</em> turns the lattice so that its lanes run forward, across <em>rows</em>. These are the
 *       raster's columns for wedges that run mainly east or west. A <em>strip</em> is one lane between two rows.
 *   <li>A <em>leg</em> is a run of 16 to 256 rows of a wedge. The lanes' horizons are kept at each end of a leg, a
 *       <em>checkpoint</em>. A leg is crossed in <em>stretches</em> of at most 16 rows.
 *   <li>To <em>march</em> is to take lanes over a stretch in single precision, on vector instructions. That needs the
 *       ground on the primary lattice, but takes voids, edges and clutter as they come. Ground on another lattice is
 *       <em>walked</em>, lane by lane. Ground that is under the horizon is <em>skipped</em>.
 *   <li>The <em>doubt</em> of a gap bounds the error of a slope that is interpolated between its two lanes.
 *   <li>A place is <em>blind</em> if unknown ground lies between it and the antenna. Its horizon is then only a lower
 *       bound.
 * </ul>
 *
 * <p>{@link SightSweep} answers the narrower question of which cells see a target, and keeps no horizons.
 */
@NullMarked
package navshed.internal.horizon;

import org.jspecify.annotations.NullMarked;
