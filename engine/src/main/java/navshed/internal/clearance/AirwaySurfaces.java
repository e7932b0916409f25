package navshed.internal.clearance;

import static navshed.internal.units.Quantities.FOOT_M;
import static navshed.internal.units.Quantities.NAUTICAL_MILE_M;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import navshed.internal.base.Doubt;
import navshed.internal.base.Doubts;
import navshed.internal.base.Setting;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Graticule;
import navshed.internal.facilities.LimitSource;
import navshed.internal.facilities.Outline;
import navshed.internal.facilities.Patch;
import navshed.internal.facilities.Vicinity;
import navshed.internal.geo.Box;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.published.ChartPlane;
import navshed.internal.published.NamedPlace;

/** The ceilings under one run of an airway. */
public final class AirwaySurfaces {
    private static final double PRIMARY_SPLAY = Math.tan(Math.toRadians(4.5));
    private static final double OUTER_SPLAY = Math.tan(Math.toRadians(6.7));
    private static final double PRIMARY_M = 4 * NAUTICAL_MILE_M;
    private static final double OUTER_M = 6 * NAUTICAL_MILE_M;

    /** No VOR serves further. It also stands for the length of a segment that has none. */
    private static final double FURTHEST_M = 130 * NAUTICAL_MILE_M;

    /** High routes have no altitude under this, whatever their source leaves out. */
    private static final double HIGH_M = 17_999 * FOOT_M;

    private static final Doubts NO_MOCA = Doubts.of(
            Doubt.Cause.MISSING,
            "the CIFP has no MOCA, so the ceiling may be any lower; give ",
            Setting.AIRWAYS,
            " with this airway");
    private static final Doubts NO_NAVAID =
            Doubts.missing("the file lacks a VOR at one end of this stretch, so the airway may be wider");

    private final Airway airway;
    private final List<Airway.AirwayPoint> points;
    private final Graticule plane;
    private final Mountains mountains;

    private AirwaySurfaces(Airway airway, Graticule plane, Mountains mountains) {
        this.airway = airway;
        this.points = airway.points();
        this.plane = plane;
        this.mountains = mountains;
    }

    /** One facility for each airway that may reach the places. */
    public static List<Facility> of(List<Airway> airways, Mountains mountains) {
        Map<String, List<Airway>> byName = new LinkedHashMap<>();
        airways.forEach(run ->
                byName.computeIfAbsent(run.name(), unused -> new ArrayList<>()).add(run));
        List<Facility> found = new ArrayList<>();
        for (List<Airway> runs : byName.values()) {
            List<Patch> patches = new ArrayList<>();
            Optional<Graticule> plane = Optional.empty();
            for (Airway run : runs) {
                for (int i = 0; i + 1 < run.points().size(); i++) {
                    Optional<LatLon> near = near(run, i, mountains.vicinity());
                    if (near.isPresent()) {
                        plane = plane.or(() -> near.map(Graticule::new));
                        patches.addAll(new AirwaySurfaces(run, plane.orElseThrow(), mountains).segment(i));
                    }
                }
            }
            LimitSource source = LimitSource.published(
                    LimitSource.Kind.AIRWAY,
                    runs.getFirst().name(),
                    "",
                    runs.getFirst().edition());
            plane.filter(unused -> !patches.isEmpty()).ifPresent(own -> found.add(own.facility(source, patches)));
        }
        return found;
    }

    /** A point of a segment, or the placed one next to it, if the segment may reach the places. */
    private static Optional<LatLon> near(Airway run, int segment, Vicinity vicinity) {
        Optional<LatLon> from = run.points().get(segment).place().position();
        Optional<LatLon> to = run.points().get(segment + 1).place().position();
        if (from.isEmpty() || to.isEmpty()) {
            return lost(run, segment)
                    .filter(disc -> vicinity.isWithin(disc.radiusM, disc.centre))
                    .map(Disc::centre);
        }
        double lengthM = new Graticule(from.get()).place(to.get()).length();
        return from.filter(at -> vicinity.isWithin(1.2 * lengthM + 2 * OUTER_SPLAY * FURTHEST_M, at));
    }

    private record Disc(LatLon centre, double radiusM) {}

    /** The ground that a segment with an unplaced end could cover. Empty if no point of its run is placed. */
    private static Optional<Disc> lost(Airway run, int segment) {
        Optional<Disc> least = Optional.empty();
        for (int step = -1; step <= 1; step += 2) {
            double radiusM = OUTER_SPLAY * FURTHEST_M;
            for (int i = segment; i >= 0 && i + 1 < run.points().size(); i += step) {
                double lengthM = run.points().get(i).lengthM();
                radiusM += lengthM > 0 ? lengthM : FURTHEST_M;
                Optional<LatLon> placed =
                        run.points().get(step < 0 ? i : i + 1).place().position();
                if (placed.isPresent()) {
                    least = least.isPresent() && least.get().radiusM < radiusM
                            ? least
                            : Optional.of(new Disc(placed.get(), radiusM));
                    break;
                }
            }
        }
        return least;
    }

    private List<Patch> segment(int i) {
        NamedPlace from = points.get(i).place();
        NamedPlace to = points.get(i + 1).place();
        String name = from.ident() + "-" + to.ident();
        double altitudeM = points.get(i).leastM();
        boolean mayBeLower = Double.isNaN(altitudeM) || (airway.lacksMocas() && altitudeM < HIGH_M);
        if (from.position().isEmpty() || to.position().isEmpty()) {
            Disc disc = lost(airway, i).orElseThrow();
            Outline outline = Bounds.disc(new Xy(0, 0), disc.radiusM);
            Doubts why = Doubts.missing(NamedPlace.UNPLACED + (from.position().isEmpty() ? from : to).ident());
            Patch patch = mayBeLower
                    ? Clearance.unknown(name, outline, why)
                    : Clearance.EN_ROUTE.level(name, outline, altitudeM).with(Patch.Force.POSSIBLE, why);
            return List.of(new TangentPlane(disc.centre).in(plane, patch));
        }
        ChartPlane start = new ChartPlane(from.position().get());
        LatLon middle =
                start.position(new Xy(0, 0).towards(start.place(to.position().get()), 0.5));
        TangentPlane own = new TangentPlane(middle);
        Line line = Line.between(
                own.place(from.position().get()), own.place(to.position().get()));
        List<Swath> swaths = swaths(i, line);
        Outline whole = swaths.getLast().whole();
        if (!mountains.vicinity().touches(position -> {
            Xy place = own.place(position);
            return whole.outsideM(place.x(), place.y());
        })) {
            return List.of();
        }
        List<Patch> patches = new ArrayList<>();
        if (!Double.isNaN(altitudeM)) {
            patches.addAll(swaths.getFirst().under(name, altitudeM, Clearance.EN_ROUTE));
            swaths.stream()
                    .skip(1)
                    .forEach(wider -> patches.addAll(
                            Clearance.possible(wider.under(name, altitudeM, Clearance.EN_ROUTE), NO_NAVAID)));
        }
        if (mayBeLower) {
            patches.add(Clearance.unknown(
                    name, whole, airway.lacksMocas() ? NO_MOCA : Doubts.missing("no altitude is given for " + name)));
        }
        List<Patch> placed = patches.stream().map(patch -> own.in(plane, patch)).toList();
        double paddingM = plane.reachM(middle, PRIMARY_M) - plane.place(middle).length();
        Box box = Line.between(
                        plane.place(from.position().get()),
                        plane.place(to.position().get()))
                .box(paddingM);
        return mayBeLower ? placed : mountains.with(placed, altitudeM, plane::place, plane::lonLat, box);
    }

    /** The area that surely holds, and then a wider one if that is possible. */
    private List<Swath> swaths(int segment, Line line) {
        Swath narrow = Swath.rounded(line, Widths.AIRWAY, 0);
        if (airway.isRnav()) {
            return List.of(narrow);
        }
        int first = segment;
        double behindM = line.lengthM();
        while (!points.get(first).isVor() && first > 0) {
            first--;
            behindM += lengthM(first);
        }
        int last = segment + 1;
        double aheadM = 0;
        while (!points.get(last).isVor() && last + 1 < points.size()) {
            aheadM += lengthM(last++);
        }
        boolean fromVor = points.get(first).isVor() && !Double.isNaN(behindM);
        boolean toVor = points.get(last).isVor() && !Double.isNaN(aheadM);
        if (fromVor && toVor) {
            double wholeM = behindM + aheadM;
            double givenM = points.get(first).changeoverM();
            return List.of(Swath.rounded(
                    line, splayed(wholeM, givenM > 0 && givenM < wholeM ? wholeM - givenM : wholeM / 2), aheadM));
        }
        double furthestM = Math.min(FURTHEST_M, fromVor ? behindM : toVor ? aheadM + line.lengthM() : FURTHEST_M);
        return furthestM * PRIMARY_SPLAY <= PRIMARY_M
                ? List.of(narrow)
                : List.of(narrow, Swath.rounded(line, widths(at -> furthestM, 0), 0));
    }

    /** NaN if neither its ends nor its length are given. */
    private double lengthM(int segment) {
        return points.get(segment)
                .place()
                .position()
                .flatMap(from -> points.get(segment + 1)
                        .place()
                        .position()
                        .map(to -> from.offsetTo(to).length()))
                .orElse(points.get(segment).lengthM());
    }

    /** At the changeover the further VOR sets the width, which then narrows towards both. */
    private static Widths splayed(double wholeM, double changeoverToGoM) {
        double furtherM = Math.max(changeoverToGoM, wholeM - changeoverToGoM);
        double primaryShare = Math.min(1, PRIMARY_M / PRIMARY_SPLAY / furtherM);
        double outerShare = Math.min(1, OUTER_M / OUTER_SPLAY / furtherM);
        return outerShare == 1
                ? widths(at -> furtherM, 0)
                : widths(
                        at -> furtherM * Math.min(at / changeoverToGoM, (wholeM - at) / (wholeM - changeoverToGoM)),
                        primaryShare * changeoverToGoM,
                        outerShare * changeoverToGoM,
                        changeoverToGoM,
                        wholeM - outerShare * (wholeM - changeoverToGoM),
                        wholeM - primaryShare * (wholeM - changeoverToGoM));
    }

    private static Widths widths(DoubleUnaryOperator fromVorM, double... knotsM) {
        DoubleUnaryOperator primaryM = at -> Math.max(PRIMARY_M, PRIMARY_SPLAY * fromVorM.applyAsDouble(at));
        return new Widths(
                primaryM,
                at -> Math.max(OUTER_M, OUTER_SPLAY * fromVorM.applyAsDouble(at)) - primaryM.applyAsDouble(at),
                knotsM);
    }
}
