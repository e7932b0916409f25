/** Airports, and the surfaces that 14 CFR Part 77 and ICAO Annex 14 put around them. */
@NullMarked
package navshed.internal.airports;

import org.jspecify.annotations.NullMarked;
