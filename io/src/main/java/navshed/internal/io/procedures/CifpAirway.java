package navshed.internal.io.procedures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import navshed.internal.geo.Xy;
import navshed.internal.published.CodedLeg;
import navshed.internal.published.CodedProcedure;
import navshed.internal.published.CodedRoute;
import navshed.internal.published.NamedPlace;
import navshed.internal.published.RouteKind;
import navshed.internal.units.Quantities;

/** Reads the part of an airway that one beacon can serve: from the navaid before it to the navaid after it. */
final class CifpAirway {
    /** Distances are coded to a tenth of a mile, and a fix may have moved a little since. */
    private static final double TOLERANCE_M = Quantities.NAUTICAL_MILE_M;

    private final List<CifpRecord> fixes;
    private final CifpPlaces places;
    private final int at;

    /** Hawaii and the mainland have airways of the same name, in different areas. */
    CifpAirway(CifpIndex index, Stations stations, CifpRecord atBeacon) {
        SortedMap<Double, CifpRecord> ordered = new TreeMap<>();
        for (CifpRecord fix : index.find("ER", "", atBeacon.field(14, 18))) {
            if (fix.field(2, 4).equals(atBeacon.field(2, 4))) {
                ordered.putIfAbsent(sequence(fix), fix);
            }
        }
        ordered.put(sequence(atBeacon), atBeacon);
        this.fixes = List.copyOf(ordered.values());
        this.at = ordered.headMap(sequence(atBeacon)).size();
        this.places = new CifpPlaces(
                index,
                stations,
                fixes.stream()
                        .sorted(Comparator.comparingDouble(fix -> Math.abs(sequence(fix) - sequence(atBeacon))))
                        .toList());
    }

    private static double sequence(CifpRecord fix) {
        return fix.number(26, 29, "a sequence number");
    }

    /** Empty if the fix is another navaid of the beacon's ident. */
    Optional<CodedProcedure> read(String cycle) {
        if (!places.fix(fixes.get(at)).isBeacon()) {
            return Optional.empty();
        }
        int first = at;
        while (first > 0 && !endsStretch(first - 1) && (first == at || !isNavaid(first))) {
            first--;
        }
        int last = at;
        while (last + 1 < fixes.size() && !endsStretch(last) && (last == at || !isNavaid(last))) {
            last++;
        }
        NamedPlace start = places.fix(fixes.get(first)).place();
        List<CodedLeg> legs = new ArrayList<>();
        if ((first == at || !isNavaid(first)) && hasInboundCourse(first)) {
            legs.add(leg("before", start, Double.NaN, "the file lacks the start of the route"));
        }
        legs.add(leg("IF", start, lowestM(fixes.get(first)), ""));
        for (int i = first; i < last; i++) {
            NamedPlace to = places.fix(fixes.get(i + 1)).place();
            boolean skips = skipsFixes(fixes.get(i), places.fix(fixes.get(i)).place(), to);
            legs.add(leg("TF", to, lowestM(fixes.get(i)), skips ? "the file lacks the fixes before it" : ""));
        }
        if (!endsStretch(last) && (last == at || !isNavaid(last))) {
            legs.add(leg(
                    "after",
                    new NamedPlace(fixes.get(last).field(30, 34), Optional.empty()),
                    Double.NaN,
                    "the file lacks the rest of the route"));
        }
        return Optional.of(new CodedProcedure(
                "",
                fixes.get(at).field(14, 18),
                Double.NaN,
                cycle,
                List.of(new CodedRoute(RouteKind.AIRWAY, "", 0, legs, Optional.empty(), true))));
    }

    /** The first fix of a stretch has none. */
    private boolean hasInboundCourse(int fix) {
        return !fixes.get(fix).field(79, 82).matches("0*");
    }

    private boolean endsStretch(int fix) {
        return fixes.get(fix).at(41) == 'E';
    }

    private boolean isNavaid(int fix) {
        return CifpPlaces.section(fixes.get(fix), 37).equals("D ");
    }

    /** The minimum from a fix to the next, in whichever direction has the lower. */
    static double lowestM(CifpRecord fix) {
        return DoubleStream.of(fix.altitudeM(84), fix.altitudeM(89))
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
    }

    private static CodedLeg leg(String type, NamedPlace fix, double floorM, String fault) {
        return new CodedLeg(
                type, fix, CodedLeg.Steering.NONE, CodedLeg.Reference.NONE, CodedLeg.Limits.atLeast(floorM), fault);
    }

    /** Whether the next fix in the file is not at the distance that is coded to the next on the airway. */
    static boolean skipsFixes(CifpRecord fix, NamedPlace from, NamedPlace to) {
        double lengthM = from.position()
                .flatMap(own -> to.position().map(own::offsetTo))
                .map(Xy::length)
                .orElse(Double.NaN);
        double codedM = fix.number(75, 78, "a distance") / 10 * Quantities.NAUTICAL_MILE_M;
        return Math.abs(lengthM - codedM) > TOLERANCE_M + 0.01 * codedM;
    }
}
