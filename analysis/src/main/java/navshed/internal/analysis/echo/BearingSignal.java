package navshed.internal.analysis.echo;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.FrequencySource;
import navshed.internal.analysis.scene.Signals;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.echo.BeaconType;
import navshed.internal.geo.LatLon;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.units.Channel;

/** Picks the signal that carries a beacon's bearing: its frequency, and the antenna that sends it. */
public final class BearingSignal {
    /** The middle of the VOR's band. */
    private static final double USUAL_VOR_MHZ = 113;

    private BearingSignal() {}

    /**
     * The beacon with that one signal.
     *
     * @param spec as the other jobs take it
     * @param listed the row of a navaid list that it came from, if any
     * @throws BadInputException if it sends no such signal, or was given a frequency outside the type's band
     */
    public static BeaconSpec of(BeaconType type, BeaconSpec spec, Optional<Navaid> listed) {
        listed.ifPresent(navaid -> checkSends(type, navaid));
        Signals signals = signals(
                type,
                spec,
                spec.signals()
                        .frequencySource()
                        .channel()
                        .or(() -> listed.flatMap(navaid -> navaid.radio().channel())));
        // A channel has moved the beacon to its DME, which is not where the VOR stands.
        LatLon position = type.isVor()
                ? listed.flatMap(Navaid::position).orElse(spec.position())
                : spec.signals().dme().map(Signals.Dme::position).orElse(spec.position());
        return new BeaconSpec(
                spec.name(),
                position,
                spec.elevation(),
                spec.antennaHeightM(),
                signals,
                spec.declination(),
                spec.earth());
    }

    private static void checkSends(BeaconType type, Navaid navaid) {
        boolean vor = navaid.type().contains("VOR");
        boolean tacan = navaid.type().contains("TAC");
        String listedAs = "The navaid file lists " + navaid.ident() + " as " + navaid.type();
        if (!vor && !tacan && !navaid.type().isEmpty()) {
            throw new BadInputException(listedAs
                            + ", which sends no bearing signal, so it has no bearing error to "
                            + "compute. Choose a VOR or a TACAN.")
                    .blaming(Setting.BEACON_TYPE);
        }
        if (type.isVor() ? tacan && !vor : vor && !tacan) {
            throw new BadInputException(Message.of(
                    listedAs + ", which has no " + (vor ? "TACAN" : "VOR") + ". Give ",
                    Setting.BEACON_TYPE.to(vor ? "cvor" : "tacan"),
                    vor ? ", or dvor for a Doppler VOR." : "."));
        }
    }

    private static Signals signals(BeaconType type, BeaconSpec spec, Optional<Channel> channel) {
        double megahertz = spec.signals().frequencyMhz();
        FrequencySource source = spec.signals().frequencySource();
        boolean inBand = megahertz >= type.lowestMhz() && megahertz <= type.highestMhz();
        if (source.kind() == FrequencySource.Kind.GIVEN && !inBand) {
            throw new BadInputException(
                            "A " + type.title() + " sends its bearing on " + Decimals.trimmed(type.lowestMhz(), 0)
                                    + " to " + Decimals.trimmed(type.highestMhz(), 0) + " MHz, not on "
                                    + Decimals.trimmed(megahertz, 3) + " MHz. Give a frequency in that band, or none.")
                    .blaming(Setting.BEACON_TYPE);
        }
        if (source.kind() == FrequencySource.Kind.GIVEN
                || (type.isVor() && inBand && source.kind() != FrequencySource.Kind.ASSUMED)) {
            return only(spec, megahertz, source);
        }
        if (type.isVor()) {
            return channel.map(paired ->
                            only(spec, vorMhz(paired), FrequencySource.derived("paired with channel " + name(paired))))
                    .orElse(only(spec, USUAL_VOR_MHZ, FrequencySource.assumed("the middle of the VOR band")));
        }
        return channel.or(() -> channels()
                        .filter(paired -> source.kind() != FrequencySource.Kind.ASSUMED
                                && Math.abs(paired.pairedVhfMhz() - megahertz) < 0.01)
                        .findFirst())
                .map(own -> only(
                        spec, replyMhz(own), FrequencySource.derived("the ground station's, on channel " + name(own))))
                .orElse(only(spec, Signals.ASSUMED.frequencyMhz(), Signals.ASSUMED.frequencySource()));
    }

    private static Signals only(BeaconSpec spec, double megahertz, FrequencySource source) {
        return new Signals(megahertz, source, Optional.empty(), spec.signals().notice());
    }

    private static double vorMhz(Channel channel) {
        if (Double.isNaN(channel.pairedVhfMhz())) {
            throw new BadInputException(
                            "No VOR goes with channel " + name(channel) + ". Give the VOR's frequency in its place.")
                    .blaming(Setting.BEACON_TYPE);
        }
        return channel.pairedVhfMhz();
    }

    /** The bearing is on what the station sends, which lies 63 MHz to one side of what the aircraft sends. */
    private static double replyMhz(Channel channel) {
        return ((channel.number() <= 63) != channel.modeY() ? 961 : 1087) + channel.number();
    }

    private static Stream<Channel> channels() {
        return IntStream.range(0, 2 * 126).mapToObj(i -> new Channel(1 + i / 2, i % 2 == 1));
    }

    private static String name(Channel channel) {
        return channel.number() + (channel.modeY() ? "Y" : "X");
    }
}
