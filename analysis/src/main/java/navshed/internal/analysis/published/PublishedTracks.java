package navshed.internal.analysis.published;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import navshed.internal.base.Words;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.io.json.Fields;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.io.procedures.CifpFile;
import navshed.internal.published.ChartPlane;
import navshed.internal.published.CodedProcedure;
import navshed.internal.published.CodedRoute;
import navshed.internal.published.FlownRoute;
import navshed.internal.published.NamedPlace;
import navshed.internal.published.Pilot;
import navshed.internal.published.RouteKind;
import navshed.internal.published.SafeSector;
import navshed.internal.units.Quantities;

/**
 * The tracks and safe altitudes that are published for one beacon.
 *
 * @param leftOut how many more tracks use the beacon, and were not chosen
 * @param unsetM the altitude of legs for which the data sets none; NaN if they are left without
 * @param editions each file with its cycle, in words
 * @param sources the same as fields
 * @param doubts what the files lack, as sentences
 */
public record PublishedTracks(
        Navaid beacon,
        ChartPlane plane,
        List<PublishedTrack> tracks,
        List<SafeSector> sectors,
        int leftOut,
        double unsetM,
        List<String> editions,
        Fields sources,
        List<String> doubts) {
    /** The radius of a low-altitude VOR's service volume, and of a high-altitude one's under 14,500 ft. */
    public static final double USUAL_SERVICE_M = 40 * Quantities.NAUTICAL_MILE_M;

    private static final int MOST_NAMED = 6;

    /**
     * Finds and flies them.
     *
     * @param origin of the plane; empty for the beacon, or if it has no position, the middle of its fixes
     * @param enRouteM where departures, arrivals and airways are cut
     * @param terminalM where the rest are cut
     */
    public static PublishedTracks of(
            Publications files,
            Navaid beacon,
            Optional<LatLon> origin,
            Selection selection,
            double enRouteM,
            double terminalM) {
        CifpFile.Uses uses = files.uses(beacon);
        selection.check(uses, beacon.ident());
        ChartPlane plane = new ChartPlane(origin.or(beacon::position).orElseGet(() -> middle(uses)));
        Pilot pilot = new Pilot(
                plane, beacon.ident(), Double.isFinite(enRouteM) ? enRouteM : USUAL_SERVICE_M, selection.unsetM());
        List<PublishedTrack> tracks = new ArrayList<>();
        Map<String, Integer> names = new HashMap<>();
        for (CodedProcedure procedure : uses.procedures()) {
            for (FlownRoute flown : pilot.fly(procedure)) {
                if (selection.wants(procedure, flown.route())) {
                    String name = PublishedTrack.nameOf(procedure, flown.route());
                    int count = names.merge(name, 1, Integer::sum);
                    double cutM = flown.route().kind().isEnRoute() ? enRouteM : terminalM;
                    tracks.add(new PublishedTrack(
                            count == 1 ? name : name + " (" + count + ")",
                            procedure,
                            flown.route().kind().isEnRoute() || flown.reachM() > cutM ? flown.within(cutM) : flown,
                            flown.reachM() > cutM));
                }
            }
        }
        List<String> doubts = new ArrayList<>();
        files.cifp().flatMap(CifpFile::doubt).ifPresent(doubts::add);
        files.holds().ifPresent(tables -> doubts.addAll(tables.doubts()));
        if (!uses.plotted().isEmpty()) {
            doubts.add("No file lists these fixes, which are plotted from their radials and distances: "
                    + Words.some(uses.plotted(), 2 * MOST_NAMED) + ".");
        }
        List<SafeSector> sectors =
                uses.sectors().stream().filter(selection::wants).toList();
        if (tracks.isEmpty()) {
            doubts.add(
                    uses.procedures().isEmpty()
                            ? "No procedure in these files uses " + beacon.ident()
                                    + ", which does not show that none is published."
                                    + (files.cifp().isPresent() ? " " + Publications.NO_TACAN : "")
                            : "None of the tracks that use " + beacon.ident() + " is among those chosen.");
        }
        int all = uses.procedures().stream()
                .mapToInt(procedure -> procedure.routes().size())
                .sum();
        return new PublishedTracks(
                beacon,
                plane,
                tracks,
                sectors,
                all - tracks.size(),
                selection.unsetM(),
                files.editions(),
                files.fields(),
                doubts);
    }

    private static LatLon middle(CifpFile.Uses uses) {
        List<LatLon> fixes = uses.procedures().stream()
                .flatMap(procedure -> procedure.routes().stream())
                .filter(CodedRoute::namesBeacon)
                .flatMap(route -> route.legs().stream())
                .flatMap(leg -> leg.fix().position().stream())
                .toList();
        if (fixes.isEmpty()) {
            return new LatLon(0, 0);
        }
        List<Xy> offsets = fixes.stream().map(fixes.getFirst()::offsetTo).toList();
        return new ChartPlane(fixes.getFirst())
                .position(new Xy(
                        offsets.stream().mapToDouble(Xy::x).average().orElse(0),
                        offsets.stream().mapToDouble(Xy::y).average().orElse(0)));
    }

    /** What the files lack, and then the legs that are not flown, by their cause. */
    public List<String> warnings() {
        Map<String, Set<String>> byReason = new LinkedHashMap<>();
        Set<String> unplaced = new TreeSet<>();
        for (PublishedTrack track : tracks) {
            for (FlownRoute.Skipped leg : track.flown().notFlown()) {
                leg.unplacedFix().ifPresent(unplaced::add);
                byReason.computeIfAbsent(
                                leg.unplacedFix().isPresent() ? "" : leg.reason(), unused -> new LinkedHashSet<>())
                        .add(track.name() + " (" + leg.leg() + ")");
            }
        }
        List<String> warnings = new ArrayList<>(doubts);
        byReason.forEach((reason, legs) -> warnings.add(Words.count(legs.size(), "leg") + " not flown, since "
                + (reason.isEmpty()
                        ? NamedPlace.UNPLACED + Words.some(unplaced, 2 * MOST_NAMED)
                        : legs.size() == 1 ? reason : "for each, " + reason)
                + ": " + Words.some(legs, MOST_NAMED) + "."
                + (reason.isEmpty()
                        ? " Give the whole CIFP; or a navaid list, and NASR's FIX_BASE.csv with the holds."
                        : "")));
        return warnings;
    }

    /** As in "3 approach, 1 missed". */
    public String countsInWords() {
        Map<RouteKind, Integer> counts = new EnumMap<>(RouteKind.class);
        tracks.forEach(track -> counts.merge(track.kind(), 1, Integer::sum));
        return Words.count(tracks.size(), "track")
                + (counts.isEmpty()
                        ? ""
                        : counts.entrySet().stream()
                                .map(entry ->
                                        entry.getValue() + " " + entry.getKey().label())
                                .collect(Collectors.joining(", ", " (", ")")))
                + " and " + Words.count(sectors.size(), "MSA sector");
    }

    /** The beacon, the files and their cycles. */
    public Fields inputs() {
        return new Fields().text("navaid", beacon.ident()).and(sources);
    }

    /** An entry for each leg that is not flown. */
    public List<Fields> notFlown() {
        return tracks.stream()
                .flatMap(track -> track.flown().notFlown().stream()
                        .map(leg -> new Fields()
                                .text("name", track.name())
                                .text("leg", leg.leg())
                                .text("reason", leg.reason())))
                .toList();
    }
}
