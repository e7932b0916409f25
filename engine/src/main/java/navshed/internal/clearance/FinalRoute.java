package navshed.internal.clearance;

import static navshed.internal.units.Quantities.NAUTICAL_MILE_M;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import navshed.internal.base.Doubt;
import navshed.internal.base.Doubts;
import navshed.internal.facilities.Outline;
import navshed.internal.facilities.Patch;
import navshed.internal.geo.Xy;
import navshed.internal.published.ChartPlane;
import navshed.internal.published.CodedLeg;
import navshed.internal.published.CodedProcedure;
import navshed.internal.published.NamedPlace;

/** The part of an approach that all its flights share, and the ceilings of its final segment. */
final class FinalRoute {
    /** A final approach that cannot be drawn is taken to lie within this of its airport. */
    private static final double UNDRAWN_M = 20 * NAUTICAL_MILE_M;

    private final String name;
    private final List<RoutePath.Laid> legs;
    private final double runwayM;

    /** The leg that ends at the final approach fix; -1 if there is none. */
    private final int fixLeg;

    /** Where a final with no fix finds its VOR. */
    private final Optional<Xy> vorOnField;

    private final Optional<FinalApproach> approach;

    FinalRoute(
            InstrumentAirport.Procedures airport, CodedProcedure coded, List<RoutePath.Laid> legs, ChartPlane plane) {
        this.name = coded.name();
        this.legs = legs;
        this.runwayM = airport.thresholds().stream()
                .mapToDouble(InstrumentAirport.Threshold::elevationM)
                .filter(Double::isFinite)
                .reduce(airport.elevationM(), Math::min);
        this.fixLeg = IntStream.range(0, legs.size())
                .filter(i -> legs.get(i).leg().marks().role() == CodedLeg.FixRole.FINAL)
                .findFirst()
                .orElse(-1);
        Guidance guidance = Guidance.of(coded.name());
        Optional<Xy> end = legs.getLast().leg().fix().position().map(plane::place);
        Optional<Line> course = legs.get(Math.max(0, fixLeg))
                .leg()
                .fix()
                .position()
                .flatMap(fix -> end.map(to -> Line.between(plane.place(fix), to)))
                .filter(line -> line.lengthM() > 0);
        Optional<NamedPlace> vor = legs.reversed().stream()
                .map(laid -> laid.leg().reference().navaid())
                .filter(navaid -> navaid.position().isPresent())
                .findFirst();
        // The CIFP gives such a final a fix for computers, which lies between the procedure turn and its VOR.
        this.vorOnField = vor.filter(navaid -> guidance == Guidance.VOR && (fixLeg < 0 || turnsAt(coded, navaid)))
                .flatMap(NamedPlace::position)
                .map(plane::place)
                .filter(place -> course.filter(line -> line.alongM(place.x(), place.y()) > NAUTICAL_MILE_M)
                        .isPresent());
        Optional<Xy> threshold = airport.thresholds().stream()
                .filter(runway -> coded.name()
                        .substring(1)
                        .matches(Pattern.quote(runway.runway().replaceFirst("^RW", "")) + "-?[S-Z]?"))
                .map(runway -> plane.place(runway.position()))
                .findFirst();
        this.approach = vorOnField.isPresent()
                ? course.map(line -> FinalApproach.withNoFix(line, vorOnField.get()))
                : course.filter(unused -> fixLeg >= 0)
                        .map(line -> FinalApproach.of(
                                guidance,
                                line,
                                vor.flatMap(NamedPlace::position).map(plane::place),
                                threshold.orElse(line.to())));
    }

    private static boolean turnsAt(CodedProcedure coded, NamedPlace navaid) {
        return coded.routes().stream()
                .flatMap(route -> route.legs().stream())
                .anyMatch(leg -> leg.type().equals("PI") && leg.fix().ident().equals(navaid.ident()));
    }

    /** The legs before this one are the intermediate segment. */
    int firstFinalLeg() {
        return fixLeg + 1;
    }

    /** From a place before the final approach fix to that fix, or to the airport if the fix is not known. */
    double toGoM(Xy place) {
        return place.distanceTo(approach.map(own -> own.course().from()).orElse(new Xy(0, 0)));
    }

    /** Whether {@link #intermediate} gives the true widths, and not just the greatest. */
    boolean hasKnownWidths() {
        return approach.filter(own -> own.areas()
                        .getLast()
                        .doubts()
                        .without(Doubt.Cause.ASSUMED)
                        .isEmpty())
                .isPresent();
    }

    Widths intermediate(double lengthM) {
        return approach.map(own -> own.intermediate(lengthM)).orElse(Widths.AIRWAY);
    }

    /** From the final approach fix to the missed approach point. */
    List<Patch> patches(Minima minima) {
        List<RoutePath.Laid> own = legs.subList(firstFinalLeg(), legs.size());
        Optional<RoutePath.Laid> undrawn =
                own.stream().filter(laid -> laid.chord().isEmpty()).findFirst();
        if (approach.isEmpty() || undrawn.isPresent()) {
            String cause = undrawn.map(RoutePath.Laid::cause).orElse("it has no final approach fix that is placed");
            return List.of(Clearance.unknown(
                    name + " final",
                    new Outline.Ring(0, UNDRAWN_M),
                    Doubts.missing("the final of " + name + " cannot be drawn: " + cause)));
        }
        FinalApproach drawn = approach.get();
        double errorM = drawn.guidance().fixErrorM();
        List<Patch> patches = new ArrayList<>();
        double beforeM =
                fixLeg < 0 ? Double.NaN : legs.get(fixLeg).leg().limits().floorM();
        if (vorOnField.isPresent()) {
            Line course = drawn.course();
            double vorM = course.alongM(vorOnField.get().x(), vorOnField.get().y());
            Line whole = Line.between(course.at(vorM - FinalApproach.NO_FIX_M, 0), course.to());
            patches.addAll(drawn.toMinimum(
                    name + " final",
                    minima,
                    beforeM,
                    runwayM,
                    widths -> Swath.straight(whole, widths, -course.lengthM(), 0, errorM)));
        }
        double flownM = 0;
        for (int i = 0; i < own.size(); i++) {
            RoutePath.Laid laid = own.get(i);
            flownM += laid.chord().orElseThrow().lengthM();
            double toGoM = -flownM;
            String label = name + " final " + laid.label();
            Function<Widths, Swath> path = widths -> laid.swath(widths, toGoM, errorM, errorM);
            // The altitude at the missed approach point is that of the glide path, and no minimum.
            double floorM =
                    i == own.size() - 1 ? Double.NaN : laid.leg().limits().floorM();
            patches.addAll(
                    Double.isNaN(floorM)
                            ? drawn.toMinimum(label, minima, beforeM, runwayM, path)
                            : drawn.under(label, floorM, path));
            beforeM = Double.isNaN(floorM) ? beforeM : floorM;
        }
        return patches;
    }
}
