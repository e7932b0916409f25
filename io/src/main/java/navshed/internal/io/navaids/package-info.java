/** Finds beacons in the FAA's and OurAirports' lists. */
@NullMarked
package navshed.internal.io.navaids;

import org.jspecify.annotations.NullMarked;
