package navshed.internal.airports;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import navshed.internal.base.Doubts;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.LimitSource;
import navshed.internal.facilities.Outline;
import navshed.internal.facilities.Patch;

/** The obstacle limitation surfaces of ICAO Annex 14, volume I, less those of the obstacle free zone. */
public final class Annex14 {
    private static final double INNER_HEIGHT_M = 45;
    private static final double CONICAL_SLOPE = 0.05;

    private static final double SAME_DATUM_M = 0.05;

    /** A tip of exactly 150 m counts. */
    private static final double TALL_ANYWHERE_M = 150 - 1e-6;

    private final Layout layout;
    private final Patches patches;
    private final double innerM;
    private final List<Hull.Disc> arcs = new ArrayList<>();
    private final List<Hull.Disc> stripArcs = new ArrayList<>();
    private double conicalM;

    private Annex14(Layout layout, Patches patches) {
        this.layout = layout;
        this.patches = patches;
        this.innerM = layout.elevationM() + INNER_HEIGHT_M;
    }

    /** Paragraph 4.3.2: beyond the surfaces, what stands 150 m or more above the ground should count as an obstacle. */
    public static Facility tallAnywhere() {
        return Facility.anywhere(
                LimitSource.ANYWHERE, "150 m above the ground", TALL_ANYWHERE_M, Patch.Force.ADVISORY, Doubts.NONE);
    }

    /** Empty at a heliport, which volume II covers. */
    public static Optional<Facility> surfaces(Airport airport) {
        return Patches.draw(airport, (layout, patches) -> new Annex14(layout, patches).draw());
    }

    private void draw() {
        layout.placed().forEach(this::add);
        layout.unplaced().forEach(this::add);
        Doubts assumed = Doubts.assumed("each runway's code number is taken from its length");
        if (layout.hasRunways()) {
            addRound(patches, arcs, innerM, assumed, layout.outlineDoubt());
            // Each state chooses the datum, and whether the arcs are centred on the runway's ends or on the strip's.
            double lowestM = DoubleStream.concat(
                            layout.placed().stream()
                                    .mapToDouble(each -> Math.min(
                                            each.axis().endElevationM(),
                                            each.axis().farElevationM())),
                            layout.unplaced().stream().mapToDouble(Layout.Unplaced::elevationM))
                    .min()
                    .orElseThrow();
            boolean lower = lowestM < layout.elevationM() - SAME_DATUM_M;
            Doubts choices = Doubts.missing(
                            "the state may count the inner horizontal surface from the lowest threshold")
                    .when(lower)
                    .and(Doubts.missing("the state may centre the inner horizontal surface on the strip's ends")
                            .when(!stripArcs.isEmpty()));
            if (!choices.isEmpty()) {
                addRound(
                        patches.onlyPossible(),
                        Stream.concat(arcs.stream(), stripArcs.stream()).toList(),
                        lower ? lowestM + INNER_HEIGHT_M : innerM,
                        choices,
                        layout.placed().stream().map(Layout.Placed::doubt).reduce(layout.outlineDoubt(), Doubts::and));
            }
        }
        if (Annex14Class.codeFor(layout.longestM()) >= 3) {
            Patch outer = new Patch(
                    "outer horizontal",
                    new Outline.Ring(0, 15_000),
                    (east, north, ground) -> Math.max(ground + 30, layout.elevationM() + 150),
                    0,
                    Patch.Force.ADVISORY,
                    Doubts.NONE);
            patches.add(outer, (east, north, ground) -> ground + 30, assumed, layout.outlineDoubt());
        }
    }

    private void addRound(Patches into, List<Hull.Disc> discs, double elevationM, Doubts assumed, Doubts doubts) {
        Hull hull = new Hull(discs);
        into.add(hull.level("inner horizontal", elevationM), assumed, doubts);
        into.add(hull.band("conical", 0, conicalM / CONICAL_SLOPE, elevationM, CONICAL_SLOPE), assumed, doubts);
    }

    private static Annex14Class.Guidance guidance(Runway.End end) {
        ApproachClass stated = end.approach().orElse(ApproachClass.PRECISION);
        if (end.aid() == Runway.Aid.GLIDE_PATH || stated == ApproachClass.PRECISION) {
            return Annex14Class.Guidance.PRECISION;
        }
        return stated.isVisual() && end.aid() == Runway.Aid.NONE
                ? Annex14Class.Guidance.NON_INSTRUMENT
                : Annex14Class.Guidance.NON_PRECISION;
    }

    /** The class of the more demanding end, which sets the strip and the surfaces around the aerodrome. */
    private static Annex14Class classOf(Runway runway, int code) {
        return Annex14Class.of(code, Collections.max(List.of(guidance(runway.first()), guidance(runway.second()))));
    }

    private void add(Layout.Placed placed) {
        Runway runway = placed.runway();
        int code = Annex14Class.codeFor(placed.lengthM());
        Annex14Class whole = classOf(runway, code);
        boolean classed = runway.first().approach().isPresent()
                && runway.second().approach().isPresent();
        Doubts assumed = Doubts.assumed(runway.naming("runway") + " is taken as code " + code + " from its length"
                + (classed ? "" : ", and as a precision runway where it has no class"));
        Axis axis = placed.axis();
        double pastM = whole.approach().startM();
        double halfWidthM = whole.approach().innerHalfM();
        List<Patch> all = new ArrayList<>();
        all.add(axis.strip(runway.naming("strip"), pastM, halfWidthM));
        all.add(axis.sides(runway.naming("transitional"), pastM, halfWidthM, whole.sideSlope(), innerM));
        for (boolean isFirst : List.of(true, false)) {
            Axis out = isFirst ? axis : axis.reversed();
            Runway.End end = isFirst ? runway.first() : runway.second();
            all.addAll(approach(end, out, Annex14Class.of(code, guidance(end)).approach(), whole));
            // Aircraft that climb out over this end took off from the other.
            String name = "take-off climb " + (isFirst ? runway.second() : runway.first()).id();
            all.add(Annex14Class.takeOff(code, false).surface(name, out, out.endElevationM()));
            if (code >= 3) {
                patches.onlyPossible()
                        .add(
                                Annex14Class.takeOff(code, true).surface(name, out, out.endElevationM()),
                                Doubts.missing(
                                        "the surface is this wide only if the departure turns, which is not listed"),
                                placed.doubt());
            }
            arcs.add(new Hull.Disc(out.end(), whole.radiusM()));
            if (code == 4) {
                stripArcs.add(new Hull.Disc(out.at(pastM), whole.radiusM()));
            }
        }
        all.forEach(patch -> patches.add(patch, assumed, placed.doubt()));
        conicalM = Math.max(conicalM, whole.conicalM());
    }

    private List<Patch> approach(Runway.End end, Axis out, Funnel fromEnd, Annex14Class whole) {
        // A threshold that the list puts beyond the far end is wrong, and the end itself gives the lower surface.
        double displacedM = end.displacedM() < out.lengthM() ? end.displacedM() : 0;
        double thresholdM = out.elevationM(-displacedM);
        Funnel funnel =
                Funnel.of(fromEnd.startM() - displacedM, fromEnd.innerHalfM(), fromEnd.splay(), fromEnd.sections());
        return List.of(
                funnel.surface("approach " + end.id(), out, thresholdM),
                funnel.sidesUpTo("transitional " + end.id(), out, thresholdM, whole.sideSlope(), innerM));
    }

    private void add(Layout.Unplaced unplaced) {
        Runway runway = unplaced.runway();
        int code = Annex14Class.codeFor(unplaced.lengthM());
        Annex14Class whole = classOf(runway, code);
        double sidesM = Math.max(0, innerM - unplaced.elevationM()) / whole.sideSlope();
        patches.add(
                whole.approach().anyWay(runway.naming("approach"), unplaced, sidesM), Doubts.NONE, unplaced.doubt());
        patches.add(
                Annex14Class.takeOff(code, true).anyWay(runway.naming("take-off climb"), unplaced, 0),
                Doubts.NONE,
                unplaced.doubt());
        arcs.add(new Hull.Disc(
                unplaced.centre(),
                unplaced.radiusM() + (code == 4 ? whole.approach().startM() : 0) + whole.radiusM()));
        conicalM = Math.max(conicalM, whole.conicalM());
    }
}
