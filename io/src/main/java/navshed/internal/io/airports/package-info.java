/** Reads airports and their runways from the FAA's NASR tables and from OurAirports'. */
@NullMarked
package navshed.internal.io.airports;

import org.jspecify.annotations.NullMarked;
