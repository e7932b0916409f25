package navshed.api;

import navshed.internal.analysis.scene.ListedBeacons;
import java.util.Optional;
import navshed.internal.base.Feedback;
import java.util.List;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.io.navaids.NavaidFile;
import java.nio.file.Path;
import java.util.function.Function;
import navshed.internal.volume.ServiceVolume;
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
/** A list's class may come with a warning, which only a call can pass on. */
private final Function<Feedback, Optional<ServiceVolume>> volume;

    private Site(BeaconSpec spec, OptionalDouble rangeM, Function<Feedback, Optional<ServiceVolume>> volume) {
this.spec = spec;
this.volume = volume;
        this.rangeM = rangeM;
    }

    /** At a WGS 84 position, on the terrain's ground, at 960 MHz and with k = 4/3. */
    public static Site at(double latDeg, double lonDeg) {
        return new Site(BeaconSpec.at(position(latDeg, lonDeg)), OptionalDouble.empty(), unused -> Optional.empty());
    }

    /**
     * A beacon of the FAA's NAV_BASE.csv or OurAirports' navaids.csv, with the frequency, declination and service volume that
     * are listed for it. No list has the antenna's height.
     *
     * @param ident as in "SUU", or "NQI:TACAN" where that is not unique
     */
    public static Site listed(Path navaids, String ident) {
        return Call.typed(() -> {
            NavaidFile list = new NavaidFile(navaids);
            Navaid navaid = list.find(ident);
            List<String> codes = list.serviceVolumes(navaid);
            return new Site(ListedBeacons.of(navaid), OptionalDouble.empty(), feedback -> ListedBeacons.serviceVolume(navaid, codes, feedback));
        });
    }

    /** What results and maps call it. */
    public Site withName(String name) {
        return with(spec.named(name));
    }

    /** Its class, for {@link Navshed#unusable}: "T", "L", "H", "VL" or "VH". By default, the listed one, or else "L". */
    public Site withServiceVolume(String name) {
        Optional<ServiceVolume> given = Optional.of(Call.typed(() -> ServiceVolume.parse(name)));
        return new Site(spec, rangeM, unused -> given);
    }

    /** The antenna's height above the ground. Viewsheds, and rules that follow a radio path, need it. */
    public Site withAntennaHeightM(double metres) {
        return with(spec.withAntenna(antennaHeightM(metres)));
    }

    /** Surveyed ground at the site, above mean sea level, in place of the terrain's. */
    public Site withGroundM(double metres) {
        return with(spec.onGround(within("The site's elevation", metres, -500, 9000)));
    }

    /** For Fresnel zones and diffraction. */
    public Site withFrequencyMhz(double megahertz) {
        return with(spec.withFrequency(within("The frequency", megahertz, 0.1, 100_000), FrequencySource.GIVEN));
    }

    /** The station's own declination, negative to the west. Rules with radials need it. */
    public Site withDeclinationEastDeg(double degrees) {
        return with(spec.withDeclination(within("The declination", degrees, -180, 180), "given"));
    }

    /** The effective Earth radius, as a multiple of the true one. */
    public Site withKFactor(double factor) {
        return with(spec.over(new EffectiveEarth(within("The k-factor", factor, 0.5, 1e9))));
    }

    /** How far to look, from 50 m to 1000 km. By default, 25 nmi, or as far as a rule reaches if that is more. */
    public Site withRangeM(double metres) {
        return new Site(spec, rangeM(metres), volume);
    }

    private Site with(BeaconSpec changed) {
        return new Site(changed, rangeM, volume);
    }

    Optional<ServiceVolume> serviceVolume(Feedback feedback) {
        return volume.apply(feedback);
    }

    static List<Double> altitudesM(List<Double> altitudesM, int leastCount) {
        within("The number of altitudes", altitudesM.size(), leastCount, 100);
        altitudesM.forEach(altitudeM -> within("An altitude", altitudeM, -500, 100_000));
        return altitudesM;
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
