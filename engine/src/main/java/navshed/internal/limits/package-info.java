/**
 * Every limit on every cell of an area: how tall one may build, what governs, and how much land is left.
 *
 * <ul>
 *   <li>A <em>limit</em> is one rule at one beacon or facility. On each cell it gives the height that surely passes and
 *       the height above which a tip surely fails, as a {@code Bound} does for one obstacle.
 *   <li>A <em>surface</em> is a named part of a limit. Limits and surfaces are each numbered from 1 over the whole job.
 *   <li><em>Nodes</em> are the terrain's cell centres, and evenly spaced places between them. Outlines are traced on
 *       nodes, from <em>masks</em> that hold one bit for each.
 * </ul>
 */
@NullMarked
package navshed.internal.limits;

import org.jspecify.annotations.NullMarked;
