package navshed.internal.analysis.scene;

import navshed.internal.base.Feedback;
import navshed.internal.io.navaids.NavaidFile;
import java.util.List;
import navshed.internal.volume.ServiceVolume;
import java.util.Locale;
import java.util.Optional;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.geo.LatLon;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.units.Channel;

/** Makes beacons of the rows of a navaid list. */
public final class ListedBeacons {
    private static final double SAME_PLACE_M = 3;
    private static final double FURTHEST_DME_M = 20_000;

    private static final double LOWEST_NDB_MHZ = 0.15;
    private static final double HIGHEST_NDB_MHZ = 1.8;

    private ListedBeacons() {}

    /** Where a row puts its beacon: at its own position, or else at that of its DME. */
    public static Optional<LatLon> placeOf(Navaid navaid) {
        return navaid.position().or(navaid.radio()::dmePosition);
    }

    /** Refuses a row that has no position. */
    public static BeaconSpec of(Navaid navaid) {
        LatLon position = placeOf(navaid)
                .orElseThrow(() -> new BadInputException(Message.of(
                        "Line " + navaid.origin().line() + " of the navaid file: " + navaid.ident()
                                + " has no usable position. Correct it, or give ",
                        Setting.SITE,
                        ".")));
        BeaconSpec named = BeaconSpec.at(position).named(navaid.ident());
        BeaconSpec spec = withDme(
                withFrequency(Double.isNaN(navaid.elevationM()) ? named : named.listedAt(navaid.elevationM()), navaid),
                navaid);
        return navaid.radio()
                .declination()
                .map(listed -> spec.withDeclination(listed.eastDeg(), listed.source()))
                .orElse(spec);
    }

    /** The place of a row's DME, if that is too far from the beacon's for both to be right. */
    public static Optional<LatLon> distantDme(Navaid navaid) {
        return navaid.position()
                .flatMap(own -> navaid.radio()
                        .dmePosition()
                        .filter(dme -> own.offsetTo(dme).length() > FURTHEST_DME_M));
    }

    private static boolean hasDme(Navaid navaid) {
        return navaid.type().contains("DME") || navaid.type().contains("TAC");
    }

    /**
     * A VOR and its DME are two signals. From one place, only the VOR need be judged: at its lower frequency, its zones
     * contain the DME's.
     */
    private static BeaconSpec withFrequency(BeaconSpec spec, Navaid navaid) {
        Optional<Channel> channel = navaid.radio().channel();
        double megahertz = navaid.radio().frequencyMhz();
        boolean mayBeVor = navaid.type().contains("VOR")
                || (!navaid.hasKnownType() && !(megahertz >= LOWEST_NDB_MHZ && megahertz <= HIGHEST_NDB_MHZ));
        FrequencySource source = FrequencySource.derived((hasDme(navaid) ? "the VOR's, from " : "from ")
                + navaid.origin().fileName());
        if (mayBeVor) {
            megahertz = isVorBand(megahertz)
                    ? megahertz
                    : channel.map(Channel::pairedVhfMhz).orElse(Double.NaN);
            return isVorBand(megahertz) ? spec.withFrequency(megahertz, source) : spec.withLowestVorFrequency();
        }
        if (hasDme(navaid) || channel.isPresent()) {
            return channel.map(spec::withChannel).orElse(spec);
        }
        if (navaid.type().contains("NDB") && !(megahertz >= LOWEST_NDB_MHZ && megahertz <= HIGHEST_NDB_MHZ)) {
            return spec.withFrequency(LOWEST_NDB_MHZ, FrequencySource.assumed("the bottom of the NDB band"));
        }
        return megahertz >= LOWEST_NDB_MHZ ? spec.withFrequency(megahertz, source) : spec;
    }

    private static boolean isVorBand(double megahertz) {
        return megahertz >= Signals.LOWEST_VOR_MHZ && megahertz <= Signals.HIGHEST_VOR_MHZ;
    }

    /** A DME that stands apart from a VOR or an NDB is a second signal. One that stands alone is the beacon. */
    private static BeaconSpec withDme(BeaconSpec spec, Navaid navaid) {
        Optional<LatLon> apart = navaid.radio()
                .dmePosition()
                .filter(place ->
                        hasDme(navaid) && spec.position().offsetTo(place).length() > SAME_PLACE_M);
        String notice = statusNotice(navaid)
                + (navaid.position().isPresent()
                        ? ""
                        : " The navaid file gives " + spec.name()
                                + " no position, so it is taken to stand at its DME.");
        if (apart.isPresent() && distantDme(navaid).isPresent()) {
            notice += " The navaid file puts the DME of " + spec.name() + " at " + apart.get()
                    + ", too far off to be its own. It is taken to stand at the beacon.";
            apart = Optional.empty();
        }
        boolean two = navaid.type().contains("VOR") || navaid.type().contains("NDB");
        return spec.sending(
                two ? spec.position() : apart.orElse(spec.position()),
                new Signals(
                        spec.signals().frequencyMhz(),
                        spec.signals().frequencySource(),
                        apart.filter(place -> two)
                                .map(place ->
                                        new Signals.Dme(place, navaid.radio().channel())),
                        notice.strip(),
                        spec.signals().frequencyDoubt()));
    }

    private static String statusNotice(Navaid navaid) {
        String status = navaid.status().toLowerCase(Locale.ROOT);
        return status.isEmpty() || status.startsWith("operational")
                ? ""
                : "The navaid file lists " + navaid.ident() + " as " + status
                        + ". Check whether it still needs safeguarding.";
    }

    /**
     * The service volume that holds those which a list gives a navaid's signals. Empty if it gives none. A DME's class DL or
     * DH stands for L or H, with a warning.
     */
    public static Optional<ServiceVolume> serviceVolume(Navaid navaid, List<String> listed, Feedback feedback) {
 List<String> codes = listed.stream().filter(code -> code.matches("T|[VD]?[LH]")).toList();
        Optional<ServiceVolume> volume = codes.stream().map(code -> ServiceVolume.parse(code.replace("D", ""))).reduce(ServiceVolume::and);
        codes.stream()
                .filter(code -> code.startsWith("D"))
                .forEach(code -> feedback.warn("The DME of " + navaid.ident() + " has the wider class " + code
                        + ", which is judged only within the volume " + volume.orElseThrow() + "."));
        return volume;
    }
}
