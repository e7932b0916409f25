package navshed.internal.io.scene;

import java.util.OptionalDouble;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LatLon;
import navshed.internal.site.Beacon;
import navshed.internal.units.Channel;

/**
 * A beacon as the user gives it, before the terrain is read.
 *
 * @param name empty if it has none
 * @param groundM surveyed ground at the site, which outranks the terrain
 * @param listedGroundM a navaid file's elevation, used only where the terrain has none
 * @param declinationSource where the declination came from; empty if there is none
 */
public record BeaconSpec(
        String name,
        LatLon position,
        OptionalDouble groundM,
        OptionalDouble listedGroundM,
        OptionalDouble antennaHeightM,
        double frequencyMhz,
        String frequencySource,
        OptionalDouble declinationEastDeg,
        String declinationSource,
        EffectiveEarth earth) {

    /** With every default. */
    public static BeaconSpec at(LatLon position) {
        OptionalDouble none = OptionalDouble.empty();
        return new BeaconSpec(
                "",
                position,
                none,
                none,
                none,
                Beacon.DEFAULT_FREQUENCY_MHZ,
                "assumed: the bottom of the DME band",
                none,
                "",
                EffectiveEarth.STANDARD);
    }

    public BeaconSpec named(String newName) {
        return new BeaconSpec(
                newName,
                position,
                groundM,
                listedGroundM,
                antennaHeightM,
                frequencyMhz,
                frequencySource,
                declinationEastDeg,
                declinationSource,
                earth);
    }

    public BeaconSpec onGround(double elevationM) {

        return new BeaconSpec(
                name,
                position,
                OptionalDouble.of(elevationM),
                listedGroundM,
                antennaHeightM,
                frequencyMhz,
                frequencySource,
                declinationEastDeg,
                declinationSource,
                earth);
    }

    public BeaconSpec listedAt(double elevationM) {
        return new BeaconSpec(
                name,
                position,
                groundM,
                OptionalDouble.of(elevationM),
                antennaHeightM,
                frequencyMhz,
                frequencySource,
                declinationEastDeg,
                declinationSource,
                earth);
    }

    public BeaconSpec withAntenna(double heightM) {
        return new BeaconSpec(
                name,
                position,
                groundM,
                listedGroundM,
                OptionalDouble.of(heightM),
                frequencyMhz,
                frequencySource,
                declinationEastDeg,
                declinationSource,
                earth);
    }

    public BeaconSpec withFrequency(double megahertz, String source) {
        return new BeaconSpec(
                name,
                position,
                groundM,
                listedGroundM,
                antennaHeightM,
                megahertz,
                source,
                declinationEastDeg,
                declinationSource,
                earth);
    }

    public BeaconSpec withChannel(Channel channel) {
        return withFrequency(
                channel.lowerFrequencyMhz(),
                "the lower frequency of channel " + channel.number() + (channel.modeY() ? "Y" : "X"));
    }

    public BeaconSpec withDeclination(double eastDeg, String source) {
        return new BeaconSpec(
                name,
                position,
                groundM,
                listedGroundM,
                antennaHeightM,
                frequencyMhz,
                frequencySource,
                OptionalDouble.of(eastDeg),
                source,
                earth);
    }

    public BeaconSpec over(EffectiveEarth newEarth) {
        return new BeaconSpec(
                name,
                position,
                groundM,
                listedGroundM,
                antennaHeightM,
                frequencyMhz,
                frequencySource,
                declinationEastDeg,
                declinationSource,
                newEarth);
    }

    /** The beacon, once the ground at its site is settled. */
    public Beacon standingOn(double elevationM) {
        return new Beacon(position, elevationM, antennaHeightM, frequencyMhz, declinationEastDeg, earth);
    }
}
