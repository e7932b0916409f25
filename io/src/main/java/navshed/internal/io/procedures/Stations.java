package navshed.internal.io.procedures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import navshed.internal.geo.LatLon;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.units.Declination;
import navshed.internal.units.Quantities;

/** What other files supply where the procedures' own lack it, and the beacon that is asked about. */
public final class Stations {
    /** Two files that put one ident this near each other mean one station. A VORTAC's two antennas are nearer. */
    public static final double SAME_STATION_M = Quantities.NAUTICAL_MILE_M;

    /** No procedure names a navaid further than this from its other fixes. */
    static final double FURTHEST_M = 600 * Quantities.NAUTICAL_MILE_M;

    private final Supplier<List<Navaid>> list;
    private final Optional<Navaid> beacon;
    private final Optional<HoldTables> nasr;
    private final Set<String> plotted = new TreeSet<>();

    /**
     * The list is not asked for unless something is missing.
     *
     * @param beacon its type is empty, and it has no position, as far as those are not known
     * @param nasr supplies en-route fixes
     */
    public Stations(Supplier<List<Navaid>> list, Navaid beacon, Optional<HoldTables> nasr) {
        this(list, Optional.of(beacon), nasr);
    }

    /** For a reader of everything that is published, which asks about no beacon. */
    public Stations(Supplier<List<Navaid>> list, Optional<HoldTables> nasr) {
        this(list, Optional.empty(), nasr);
    }

    private Stations(Supplier<List<Navaid>> list, Optional<Navaid> beacon, Optional<HoldTables> nasr) {
        this.nasr = nasr;
        this.list = list;
        this.beacon = beacon;
    }

    public static boolean isNdb(Navaid navaid) {
        return navaid.type().contains("NDB");
    }

    /** NaN if it is not known. */
    public static double eastDeg(Navaid navaid) {
        return navaid.radio().declination().map(Declination::eastDeg).orElse(Double.NaN);
    }

    /** Infinite if it has no position. */
    public static double distanceM(Navaid navaid, LatLon place) {
        return navaid.position().map(own -> own.offsetTo(place).length()).orElse(Double.POSITIVE_INFINITY);
    }

    Navaid beacon() {
        return beacon.orElseThrow();
    }

    Optional<LatLon> listedFix(String ident, String region) {
        return nasr.flatMap(tables -> tables.fix(ident, region));
    }

    /** The fixes so far that no file lists, and that were plotted from a radial and a distance. */
    Set<String> plotted() {
        return plotted;
    }

    /** Whether the beacon has this ident, and is not known to be of the other band. */
    boolean mayBeBeacon(String ident, boolean ndb) {
        return beacon.isPresent()
                && ident.equals(beacon().ident())
                && (beacon().type().isEmpty() || isNdb(beacon()) == ndb);
    }

    boolean isBeacon(Navaid other) {
        return mayBeBeacon(other.ident(), isNdb(other))
                && (beacon().position().isEmpty()
                        || distanceM(other, beacon().position().get()) <= SAME_STATION_M);
    }

    /** The listed navaids of an ident and a band. */
    List<Navaid> listed(String ident, boolean ndb) {
        return list.get().stream()
                .filter(navaid -> navaid.ident().equals(ident)
                        && navaid.guides()
                        && isNdb(navaid) == ndb
                        && navaid.position().isPresent())
                .toList();
    }

    /** The one of an ident that is nearest a place. With no place to go by, it must be the only one. */
    Optional<Navaid> nearest(String ident, boolean ndb, Optional<LatLon> place) {
        List<Navaid> named = new ArrayList<>(listed(ident, ndb));
        if (mayBeBeacon(ident, ndb) && beacon().position().isPresent()) {
            named.removeIf(this::isBeacon);
            named.add(beacon());
        }
        return place.isEmpty()
                ? named.stream().filter(unused -> named.size() == 1).findFirst()
                : named.stream()
                        .filter(navaid -> distanceM(navaid, place.get()) < FURTHEST_M)
                        .min(Comparator.comparingDouble(navaid -> distanceM(navaid, place.get())));
    }
}
