package navshed.internal.rules;

import navshed.internal.ceiling.BufferedSector;
import navshed.internal.geo.Sector;
import navshed.internal.site.Beacon;
import navshed.internal.units.Quantities;

/** A minimum safe altitude above mean sea level, clockwise between two radials from the station. */
public record MsaSector(double altitudeM, double fromRadialDeg, double toRadialDeg) {
    /** An altitude is 1,000 ft above the highest tip, rounded up to 100 ft (AIM 5-4-5). */
    double highestTipM() {
        return (100 * Math.floor(altitudeM / Quantities.FOOT_M / 100 + 1e-9) - 1000) * Quantities.FOOT_M + 1e-7;
    }

    BufferedSector buffered(Beacon beacon) {
        return new BufferedSector(azimuths(beacon), MsaRule.RANGE_M, MsaRule.BUFFER_M);
    }

    Sector azimuths(Beacon beacon) {
        Sector radials = Sector.between(fromRadialDeg, toRadialDeg);
        return radials.isAllRound()
                ? radials
                : Sector.between(beacon.trueAzimuthDeg(fromRadialDeg), beacon.trueAzimuthDeg(toRadialDeg));
    }
}
