package navshed.internal.site;

import java.util.OptionalDouble;
import navshed.internal.base.BadInputException;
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
                + antennaHeightM.orElseThrow(
                        () -> new BadInputException(
                                "Radio paths start at the antenna. Give its height above the ground, as in --antenna-height 14m."));
    }

    public double wavelengthM() {
        return LIGHT_M_PER_MICROSECOND / frequencyMhz;
    }

    public double trueAzimuthDeg(double radialDeg) {
        return radialDeg
                + declinationEastDeg.orElseThrow(() -> new BadInputException("Radials are magnetic. "
                        + "Give the station's own declination (not today's variation), as in --declination 4E."));
    }
}
