package navshed.cli.options;

import navshed.internal.base.BadInputException;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.io.scene.BeaconSpec;
import navshed.internal.units.Channel;
import navshed.internal.units.Quantities;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the beacon is like. Each outranks what a navaid file says. */
public final class RadioOptions {
    @Option(
            names = "--site-elevation",
            paramLabel = "LENGTH",
            description = "Ground at the site, above sea level (from the terrain).")
    @Nullable
    String siteElevation;

    @Option(names = "--antenna-height", paramLabel = "LENGTH", description = "Above that ground, as in 14m.")
    @Nullable
    String antennaHeight;

    @Option(names = "--frequency", paramLabel = "FREQUENCY", description = "As in 1215MHz (960MHz).")
    @Nullable
    String frequency;

    @Option(names = "--channel", paramLabel = "CHANNEL", description = "As in 125X, in place of --frequency.")
    @Nullable
    String channel;

    @Option(
            names = "--declination",
            paramLabel = "ANGLE",
            description = "The station's own, as in 4E. Radials need it.")
    @Nullable
    String declination;

    @Option(
            names = "--k-factor",
            paramLabel = "K",
            description = "The effective Earth radius, as a multiple of the true one (4/3).")
    @Nullable
    String kFactor;

    public BeaconSpec applyTo(BeaconSpec base) {
        if (frequency != null && channel != null) {
            throw new BadInputException("--frequency and --channel both give the frequency. Keep one.");
        }
        BeaconSpec spec = base;
        if (siteElevation != null) {
            spec = spec.onGround(Values.read("--site-elevation", siteElevation, Quantities::elevationM));
        }
        if (antennaHeight != null) {
            spec = spec.withAntenna(Values.read("--antenna-height", antennaHeight, Quantities::heightM));
        }
        if (frequency != null) {
            spec = spec.withFrequency(Values.read("--frequency", frequency, Quantities::frequencyMhz), "given");
        }
        if (channel != null) {
            spec = spec.withChannel(Values.read("--channel", channel, Channel::parse));
        }
        if (declination != null) {
            spec = spec.withDeclination(
                    Values.read("--declination", declination, Quantities::declinationEastDeg), "given");
        }
        return kFactor == null
                ? spec
                : spec.over(new EffectiveEarth(Values.read("--k-factor", kFactor, Quantities::kFactor)));
    }
}
