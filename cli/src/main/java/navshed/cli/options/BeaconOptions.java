package navshed.cli.options;

import navshed.internal.io.navaids.Navaid;
import navshed.internal.base.Feedback;
import java.util.Optional;
import navshed.internal.volume.ServiceVolume;
import java.util.List;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.FrequencySource;
import navshed.internal.analysis.scene.ListedBeacons;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.io.files.UserPaths;
import navshed.internal.io.navaids.NavaidFile;
import navshed.internal.units.Channel;
import navshed.internal.units.Positions;
import navshed.internal.units.Quantities;

/** Where the beacon is, and what it is like. */
public final class BeaconOptions {
    public static final Flag SITE =
            Flag.one("--site", "LAT,LON", "The beacon, in decimal degrees or in degrees, minutes and seconds.");
    public static final Flag NAVAID = Flag.one(
            "--navaid",
            "IDENT",
            "The beacon by its ident, in place of --site. If that is not unique, as in NQI:TACAN.");
    public static final Flag NAVAIDS =
            Flag.file("--navaids", "FILE", "The FAA's NAV_BASE.csv, or OurAirports' navaids.csv.");
    public static final Flag ELEVATION =
            Flag.one("--site-elevation", "LENGTH", "Ground at the site, above sea level (from the terrain).");
    public static final Flag ANTENNA = Flag.one("--antenna-height", "LENGTH", "Above that ground, as in 14m.");
    private static final Flag FREQUENCY = Flag.one("--frequency", "FREQUENCY", "As in 1215MHz (960MHz).");
    private static final Flag CHANNEL = Flag.one("--channel", "CHANNEL", "As in 125X, in place of --frequency.");
    private static final Flag DECLINATION =
            Flag.one("--declination", "ANGLE", "The station's own, as in 4E. Radials need it.");
    public static final Flag K_FACTOR =
            Flag.one("--k-factor", "K", "The effective Earth radius, as a multiple of the true one (4/3).");

    public static final List<Flag> PLACE_FLAGS = List.of(SITE, NAVAID, NAVAIDS);
    public static final List<Flag> FLAGS =
            Flag.all(PLACE_FLAGS, List.of(ELEVATION, ANTENNA, FREQUENCY, CHANNEL, DECLINATION, K_FACTOR));

    private BeaconOptions() {}

    public static boolean hasPlace(Arguments arguments) {
        return arguments.has(SITE) || arguments.has(NAVAID);
    }

    public static BeaconSpec beacon(Arguments arguments) {
        arguments.exclude(SITE, NAVAID);
        if (!hasPlace(arguments)) {
            throw arguments.refusal(
                    SITE,
                    "No beacon is given. Give " + arguments.nameOf(SITE) + " LAT,LON, or " + arguments.nameOf(NAVAID)
                            + " IDENT with --navaids FILE.");
        }
        if (arguments.has(SITE)) {
            return over(BeaconSpec.at(arguments.required(SITE, Positions::parse)), arguments);
        }
        NavaidFile file = new NavaidFile(arguments.required(NAVAIDS, UserPaths::parse));
        return over(ListedBeacons.of(arguments.required(NAVAID, file::find)), arguments);
    }

    /** The service volume that the list gives the beacon, if that comes from a list. */
    public static Optional<ServiceVolume> listedVolume(Arguments arguments, Feedback feedback) {
        if (!arguments.has(NAVAID)) {
            return Optional.empty();
        }
        NavaidFile file = new NavaidFile(arguments.required(NAVAIDS, UserPaths::parse));
        Navaid navaid = arguments.required(NAVAID, file::find);
return ListedBeacons.serviceVolume(navaid, file.serviceVolumes(navaid), feedback);
    }

    /** For work in which the beacon's place does not matter. */
    public static BeaconSpec unplaced(Arguments arguments) {
        return over(BeaconSpec.TRIAL, arguments);
    }

    /** What is typed outranks what a navaid file says. */
    public static BeaconSpec over(BeaconSpec base, Arguments arguments) {
        arguments.exclude(FREQUENCY, CHANNEL);
        BeaconSpec spec = arguments
                .get(ELEVATION, Quantities::elevationM)
                .map(base::onGround)
                .orElse(base);
        spec = arguments
                .get(ANTENNA, Quantities::heightM)
                .map(spec::withAntenna)
                .orElse(spec);
        spec = arguments.get(CHANNEL, Channel::parse).map(spec::withChannel).orElse(spec);
        spec = arguments
                .get(K_FACTOR, Quantities::kFactor)
                .map(EffectiveEarth::new)
                .map(spec::over)
                .orElse(spec);
        if (arguments.has(FREQUENCY)) {
            spec = spec.withFrequency(arguments.required(FREQUENCY, Quantities::frequencyMhz), FrequencySource.GIVEN);
        }
        return arguments.has(DECLINATION)
                ? spec.withDeclination(arguments.required(DECLINATION, Quantities::declinationEastDeg), "given")
                : spec;
    }
}
