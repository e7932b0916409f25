package navshed.internal.clearance;

import static navshed.internal.units.Quantities.FOOT_M;
import static navshed.internal.units.Quantities.NAUTICAL_MILE_M;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import navshed.internal.base.Doubt;
import navshed.internal.base.Doubts;
import navshed.internal.base.Setting;
import navshed.internal.facilities.Patch;
import navshed.internal.geo.Xy;

/**
 * The widths and the clearance of a final approach. Distances to go count to its final approach fix, and are negative
 * past it.
 *
 * @param course from that fix towards the missed approach point
 * @param areas the first surely holds if it has no doubt but assumptions; any other is possible
 */
record FinalApproach(Guidance guidance, Line course, Clearance clearance, List<FinalArea> areas) {
    /** With no final approach fix, the final starts this far from its VOR. */
    static final double NO_FIX_M = 10 * NAUTICAL_MILE_M;

    private static final double NMI = NAUTICAL_MILE_M;
    private static final double FURTHEST_VOR_M = 30 * NMI;
    private static final Doubts UNCONFIRMED = Doubts.assumed("the widths of this final approach are unconfirmed");

    /** One reading of its widths. */
    record FinalArea(Widths widths, Doubts doubts) {}

    /**
     * Finds the areas of a final approach.
     *
     * @param vor the navaid on which it is flown, if that is known
     * @param threshold of its runway, or else its missed approach point
     */
    static FinalApproach of(Guidance guidance, Line course, Optional<Xy> vor, Xy threshold) {
        List<FinalArea> areas =
                switch (guidance) {
                    case RNAV, RNP ->
                        List.of(new FinalArea(
                                new Widths(
                                        at -> 0.6 * NMI + 1.4 * (at + NMI) / 3,
                                        at -> 0.3 * NMI + 0.7 * (at + NMI) / 3,
                                        -NMI,
                                        2 * NMI),
                                Doubts.NONE));
                    case VOR ->
                        vor.map(place -> List.of(
                                        new FinalArea(onVor(-course.alongM(place.x(), place.y())), UNCONFIRMED)))
                                .orElseGet(() -> List.of(
                                        new FinalArea(Widths.constant(1, 0), UNCONFIRMED),
                                        new FinalArea(
                                                Widths.constant(2.5, 1),
                                                Doubts.missing("its VOR is not coded, so it may be wider"))));
                    case LOCALIZER ->
                        List.of(new FinalArea(onLocalizer(-course.alongM(threshold.x(), threshold.y())), UNCONFIRMED));
                    case OTHER ->
                        List.of(new FinalArea(
                                Widths.constant(4, 2),
                                Doubts.missing("the area of this kind of final approach is not known")));
                };
        Clearance clearance =
                switch (guidance) {
                    case LOCALIZER -> Clearance.LOCALIZER_FINAL;
                    case OTHER -> new Clearance(350, 350, 0, 20);
                    default -> Clearance.FINAL;
                };
        return new FinalApproach(guidance, course, clearance, areas);
    }

    /** One that is flown from a procedure turn to a VOR on the airport. */
    static FinalApproach withNoFix(Line course, Xy vor) {
        double vorM = -course.alongM(vor.x(), vor.y());
        Widths widths = new Widths(at -> NMI + 0.2 * (at - vorM), at -> 0.134 * (at - vorM), vorM, vorM + NO_FIX_M);
        return new FinalApproach(
                Guidance.VOR, course, Clearance.FINAL_WITH_NO_FIX, List.of(new FinalArea(widths, UNCONFIRMED)));
    }

    private static Widths onVor(double vorM) {
        return new Widths(
                at -> NMI + 0.05 * Math.abs(at - vorM),
                at -> Math.abs(at - vorM) / 30,
                vorM - FURTHEST_VOR_M,
                vorM,
                vorM + FURTHEST_VOR_M);
    }

    private static Widths onLocalizer(double thresholdM) {
        double startM = thresholdM + 200 * FOOT_M;
        return new Widths(
                at -> 700 * FOOT_M + 0.10752 * (at - startM),
                at -> 300 * FOOT_M + (0.15152 - 0.10752) * (at - startM),
                startM,
                Math.max(startM, 0) + NMI);
    }

    /** The widths of an intermediate segment that starts this far before the final approach fix. */
    Widths intermediate(double lengthM) {
        Widths own = areas.getLast().widths();
        return guidance.isRnav()
                ? own
                : new Widths(
                        at -> at > 0 ? 4 * NMI : own.primaryM(0),
                        at -> at > 0 ? 2 * NMI : own.secondaryM(0),
                        0,
                        Math.max(NMI, lengthM));
    }

    /** The ceilings under an altitude, along whatever path the widths are laid on. */
    List<Patch> under(String name, double altitudeM, Function<Widths, Swath> path) {
        List<Patch> patches = new ArrayList<>();
        for (FinalArea area : areas) {
            Patch.Force force =
                    area.doubts.without(Doubt.Cause.ASSUMED).isEmpty() ? Patch.Force.BINDING : Patch.Force.POSSIBLE;
            path.apply(area.widths)
                    .under(name, altitudeM, clearance)
                    .forEach(patch -> patches.add(patch.with(force, area.doubts)));
        }
        return patches;
    }

    /**
     * The ceilings under the minimum descent altitude. Where that is not known, the surface is possible down to the
     * runway, and holds under the altitude before it, which it cannot exceed.
     *
     * @param beforeM the altitude of the last fix; NaN if there is none
     * @param runwayM the lowest elevation of the airport; NaN if not known
     */
    List<Patch> toMinimum(String name, Minima minima, double beforeM, double runwayM, Function<Widths, Swath> path) {
        if (!Double.isNaN(minima.finalM())) {
            return under(name, minima.finalM(), path);
        }
        Doubts why = Doubts.of(
                Doubt.Cause.MISSING,
                "the CIFP has no minimum descent altitude for " + name + "; type it in ",
                Setting.MINIMA);
        List<Patch> patches = new ArrayList<>(Double.isNaN(beforeM) ? List.of() : under(name, beforeM, path));
        if (Double.isNaN(runwayM)) {
            patches.add(
                    Clearance.unknown(name, path.apply(areas.getLast().widths).whole(), why));
        } else {
            under(name, runwayM + clearance.primaryFt() * FOOT_M, path)
                    .forEach(patch -> patches.add(Clearance.atLeast(patch, why)));
        }
        return patches;
    }
}
