package navshed.internal.published;

import navshed.internal.geo.Sector;

/**
 * One sector of a published minimum safe altitude around a beacon.
 *
 * @param azimuths true, from the beacon
 */
public record SafeSector(String airport, Sector azimuths, double altitudeM, double radiusM) {}
