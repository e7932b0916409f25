package navshed.internal.analysis.scene;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import navshed.internal.base.Doubts;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.rules.BeaconRule;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.site.Beacon;
import navshed.internal.units.Channel;
import navshed.internal.units.Declination;

/**
 * A beacon as the user gives it, before the terrain is read.
 *
 * @param name empty if it has none
 * @param antennaHeightM above the ground; empty if not given
 */
public record BeaconSpec(
        String name,
        LatLon position,
        Elevation elevation,
        OptionalDouble antennaHeightM,
        Signals signals,
        Optional<Declination> declination,
        EffectiveEarth earth) {
    /**
     * What is known of the ground at the site, apart from the terrain. Both are above mean sea level.
     *
     * @param surveyedM outranks the terrain
     * @param listedM a navaid list's, which is used only where the terrain has none
     */
    public record Elevation(OptionalDouble surveyedM, OptionalDouble listedM) {}

    /** For trying settings that do not depend on the site. Nothing may read its position. */
    public static final BeaconSpec TRIAL = at(new LatLon(0, 0));

    /** Where nothing gives its elevation, a beacon may stand on a mountain this high. */
    private static final double HIGHEST_SITE_M = 3000;

    /** With every default. */
    public static BeaconSpec at(LatLon position) {
        OptionalDouble none = OptionalDouble.empty();
        return new BeaconSpec(
                "",
                position,
                new Elevation(none, none),
                none,
                Signals.ASSUMED,
                Optional.empty(),
                EffectiveEarth.STANDARD);
    }

    public BeaconSpec named(String newName) {
        return new BeaconSpec(newName, position, elevation, antennaHeightM, signals, declination, earth);
    }

    /** On surveyed ground. */
    public BeaconSpec onGround(double elevationM) {
        return with(new Elevation(OptionalDouble.of(elevationM), elevation.listedM));
    }

    BeaconSpec listedAt(double elevationM) {
        return with(new Elevation(elevation.surveyedM, OptionalDouble.of(elevationM)));
    }

    private BeaconSpec with(Elevation newElevation) {
        return new BeaconSpec(name, position, newElevation, antennaHeightM, signals, declination, earth);
    }

    public BeaconSpec withAntenna(double heightM) {
        return new BeaconSpec(name, position, elevation, OptionalDouble.of(heightM), signals, declination, earth);
    }

    /** Picks one signal. A frequency in the DME's band is the DME's, and moves the beacon to where that stands. */
    public BeaconSpec withFrequency(double megahertz, FrequencySource source) {
        boolean isDme =
                megahertz >= Beacon.DEFAULT_FREQUENCY_MHZ && signals.dme().isPresent();
        Optional<Signals.Dme> dme =
                isDme ? Optional.empty() : signals.dme().map(old -> new Signals.Dme(old.position(), Optional.empty()));
        return sending(
                isDme ? signals.dme().get().position() : position,
                new Signals(megahertz, source, dme, signals.notice()));
    }

    /** For a VOR whose frequency is not known. The lowest has the widest Fresnel zones. */
    public BeaconSpec withLowestVorFrequency() {
        return sending(
                position,
                new Signals(
                        Signals.LOWEST_VOR_MHZ,
                        FrequencySource.assumed("the bottom of the VOR band"),
                        signals.dme(),
                        signals.notice(),
                        Doubts.assumed("no frequency from 108 to 118 MHz is given, so 108 MHz "
                                + "is taken, at which a VOR's Fresnel zones are widest")));
    }

    BeaconSpec sending(LatLon from, Signals newSignals) {
        return new BeaconSpec(name, from, elevation, antennaHeightM, newSignals, declination, earth);
    }

    /** Where its DME stands, in metres east and north of its position. */
    public Xy dmeAt() {
        return signals.dme().map(dme -> position.offsetTo(dme.position())).orElse(new Xy(0, 0));
    }

    /** Its DME as a beacon of its own, if that stands apart and is to be judged too. */
    public Optional<BeaconSpec> secondSignal() {
        return signals.dme()
                .flatMap(Signals.Dme::channel)
                .map(channel -> sending(
                                position,
                                new Signals(signals.frequencyMhz(), signals.frequencySource(), signals.dme(), ""))
                        .withChannel(channel));
    }

    /** On the lower of the channel's two frequencies, whose Fresnel zones are the wider. */
    public BeaconSpec withChannel(Channel channel) {
        return withFrequency(
                channel.lowerFrequencyMhz(),
                new FrequencySource(
                        FrequencySource.Kind.DERIVED,
                        "the lower frequency of channel " + channel.number() + (channel.modeY() ? "Y" : "X"),
                        Optional.of(channel)));
    }

    public BeaconSpec withDeclination(double eastDeg, String source) {
        return new BeaconSpec(
                name,
                position,
                elevation,
                antennaHeightM,
                signals,
                Optional.of(new Declination(eastDeg, source)),
                earth);
    }

    public BeaconSpec over(EffectiveEarth newEarth) {
        return new BeaconSpec(name, position, elevation, antennaHeightM, signals, declination, newEarth);
    }

    /** The beacon, once the ground at its site is settled. */
    public Beacon standingOn(double elevationM) {
        OptionalDouble eastDeg =
                declination.isPresent() ? OptionalDouble.of(declination.get().eastDeg()) : OptionalDouble.empty();
        return new Beacon(position, elevationM, antennaHeightM, signals.frequencyMhz(), eastDeg, earth);
    }

    /** The beacon on a smooth Earth at 0 m, for what is asked before any terrain is read: bearings, needs and reach. */
    public Beacon atSeaLevel() {
        return standingOn(0);
    }

    /** Refuses a beacon that lacks what a rule needs, such as an antenna or a declination. It reads no terrain. */
    public void requireFor(List<Rule> rules) {
        Rules.aboutBeacon(rules).forEach(rule -> rule.smoothEarthSurfaces(atSeaLevel()));
    }

    /**
     * How far from its position a rule could be broken by a tip of this elevation, before any terrain is read. It is
     * worked out over a smooth Earth at 0 m: a high site lifts every ceiling, but also sees further.
     */
    public double reachM(BeaconRule rule, double tipM) {
        return dmeAt().length()
                + rule.reachM().orElseGet(() -> {
                    double siteM = elevation.surveyedM.orElse(elevation.listedM.orElse(HIGHEST_SITE_M));
                    BeaconSpec viewer = rule.dependsOnTerrain()
                            ? withAntenna(antennaHeightM.orElseThrow() + Math.max(0, siteM))
                            : this;
                    return Math.clamp(
                            rule.reachM(viewer.atSeaLevel(), tipM), Rules.USUAL_RANGE_M, Rules.LONGEST_DEFAULT_RANGE_M);
                });
    }
}
