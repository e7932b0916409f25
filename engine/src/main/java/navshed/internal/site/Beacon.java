package navshed.internal.site;

import java.util.OptionalDouble;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LatLon;

/**
 * A radio beacon on the ground.
 *
 * @param groundM ground at the site, above mean sea level
 * @param antennaHeightM above that ground; only rules that follow a radio path need it
 * @param declinationEastDeg the station's own, fixed when it was aligned; only radials need it
 * @param earth the sphere for radio paths
 */
public record Beacon(
        LatLon position,
        double groundM,
        OptionalDouble antennaHeightM,
        double frequencyMhz,
        OptionalDouble declinationEastDeg,
        EffectiveEarth earth) {
    /** The bottom of the DME band, where Fresnel zones are widest. */
    public static final double DEFAULT_FREQUENCY_MHZ = 960;

    private static final double LIGHT_M_PER_MICROSECOND = 299.792458;

    public double antennaElevationM() {
        return groundM
                + antennaHeightM.orElseThrow(() -> new BadInputException("Radio paths start at the antenna. "
                        + "Give its height above the ground, as in --antenna-height 14m."));
    }

    public double wavelengthM() {
        return LIGHT_M_PER_MICROSECOND / frequencyMhz;
    }

    public double trueAzimuthDeg(double radialDeg) {
        return radialDeg
                + declinationEastDeg.orElseThrow(() -> new BadInputException("Radials are magnetic. "
                        + "Give the station's own declination (not today's variation), as in --declination 4E."));
    }

    /** The same beacon with its ground, and so its antenna, higher by this much. */
    public Beacon raisedBy(double metres) {
        return new Beacon(position, groundM + metres, antennaHeightM, frequencyMhz, declinationEastDeg, earth);
    }

    /** Whether the antenna is at or under the terrain's surface, from where it sees nothing. */
    public boolean isBuriedIn(Surroundings surroundings) {
        return antennaElevationM() <= surroundings.siteGroundM();
    }

    /** The antenna's elevation, or a refusal if it is buried: everything would then read as hidden. */
    public double viewpointM(Surroundings surroundings) {
        if (isBuriedIn(surroundings)) {
            throw new BadInputException("The antenna, at " + Decimals.trimmed(antennaElevationM(), 1)
                    + " m MSL, is not above the terrain at the site (" + Decimals.trimmed(surroundings.siteGroundM(), 1)
                    + " m). Raise --antenna-height, or leave out --site-elevation.");
        }
        return antennaElevationM();
    }
}
