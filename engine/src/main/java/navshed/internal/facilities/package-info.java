/**
 * Limits that airports, radars and areas put on an obstacle's height, wherever the beacon is.
 *
 * <ul>
 * <li>A <em>facility</em> is one airport, radar or area, as one rule sees it: some patches in a plane of its own.
 * <li>A <em>patch</em> is one surface over one outline. The lowest patch over a place sets the limit there.
 * </ul> */
@NullMarked
package navshed.internal.facilities;

import org.jspecify.annotations.NullMarked;
