package navshed.api;

import java.util.OptionalDouble;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.FrequencySource;
import navshed.internal.analysis.scene.SiteRequest;
import navshed.internal.base.Decimals;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;

/** A beacon, and how far to look around it. It is immutable: each method gives a changed copy. */
public final class Site {
    private final BeaconSpec spec;
    private final OptionalDouble rangeM;

    private Site(BeaconSpec spec, OptionalDouble rangeM) {
        this.spec = spec;
        this.rangeM = rangeM;
    }

    /** At a WGS 84 position, on the terrain's ground, at 960 MHz and with k = 4/3. */
    public static Site at(double latDeg, double lonDeg) {
        return new Site(BeaconSpec.at(position(latDeg, lonDeg)), OptionalDouble.empty());
    }

    /** The antenna's height above the ground. Viewsheds, and rules that follow a radio path, need it. */
    public Site withAntennaHeightM(double metres) {
        return new Site(spec.withAntenna(antennaHeightM(metres)), rangeM);
    }

    /** Surveyed ground at the site, above mean sea level, in place of the terrain's. */
    public Site withGroundM(double metres) {
        return new Site(spec.onGround(within("The site's elevation", metres, -500, 9000)), rangeM);
    }

    /** For Fresnel zones and diffraction. */
    public Site withFrequencyMhz(double megahertz) {
        return new Site(
                spec.withFrequency(within("The frequency", megahertz, 0.1, 100_000), FrequencySource.GIVEN), rangeM);
    }

    /** The station's own declination, negative to the west. Rules with radials need it. */
    public Site withDeclinationEastDeg(double degrees) {
        return new Site(spec.withDeclination(within("The declination", degrees, -180, 180), "given"), rangeM);
    }

    /** The effective Earth radius, as a multiple of the true one. */
    public Site withKFactor(double factor) {
        return new Site(spec.over(new EffectiveEarth(within("The k-factor", factor, 0.5, 1e9))), rangeM);
    }

    /** How far to look, from 50 m to 1000 km. By default, 25 nmi, or as far as a rule reaches if that is more. */
    public Site withRangeM(double metres) {
        return new Site(spec, rangeM(metres));
    }

    SiteRequest request() {
        return new SiteRequest(spec, rangeM);
    }

    static double antennaHeightM(double metres) {
        return within("The antenna's height", metres, 1e-3, 1e6);
    }

    static OptionalDouble rangeM(double metres) {
        return OptionalDouble.of(within("The range", metres, 50, LocalPlane.LONGEST_RANGE_M));
    }

    static int threads(int count) {
        return (int) within("The number of threads", count, 1, 1024);
    }

    static LatLon position(double latDeg, double lonDeg) {
        return new LatLon(within("The latitude", latDeg, -90, 90), within("The longitude", lonDeg, -180, 180));
    }

    static double within(String what, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new NavshedException.BadInput(
                    what + " is " + String.valueOf(value).replaceFirst("\\.0$", "") + ". Give "
                            + Decimals.trimmed(least, 3) + " to " + Decimals.trimmed(most, 3) + ".",
                    null);
        }
        return value;
    }
}
