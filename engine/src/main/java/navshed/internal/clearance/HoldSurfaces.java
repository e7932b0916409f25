package navshed.internal.clearance;

import static navshed.internal.units.Quantities.NAUTICAL_MILE_M;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navshed.internal.base.Doubts;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.LimitSource;
import navshed.internal.facilities.Outline;
import navshed.internal.facilities.Patch;
import navshed.internal.facilities.Vicinity;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.published.ChartPlane;
import navshed.internal.published.CodedLeg;
import navshed.internal.published.CodedProcedure;

/** The ceilings under holds. */
public final class HoldSurfaces {
    /** Holds a pattern that is larger than any in the table, with its secondary area. */
    private static final double LARGEST_M = 40 * NAUTICAL_MILE_M;

    private static final Doubts LARGER = Doubts.missing("a hold on a navaid may use a larger pattern");

    private HoldSurfaces() {}

    /** One facility for each hold that belongs to no approach, and may reach the places. Each has a placed fix. */
    public static List<Facility> of(List<CodedProcedure> holds, Vicinity vicinity) {
        List<Facility> found = new ArrayList<>();
        for (CodedProcedure hold : holds) {
            CodedLeg leg = hold.routes().getFirst().legs().getFirst();
            LatLon fix = leg.fix().position().orElseThrow();
            if (vicinity.isWithin(LARGEST_M, fix)) {
                found.add(Facility.at(
                        LimitSource.published(LimitSource.Kind.HOLD, hold.name(), "", hold.cycle()),
                        fix,
                        patches(
                                "hold " + leg.fix().ident(),
                                leg,
                                new ChartPlane(fix),
                                leg.marks().rnav()),
                        Optional.empty()));
            }
        }
        return found;
    }

    /** The leg's fix is placed. */
    static List<Patch> patches(String name, CodedLeg leg, ChartPlane plane, boolean rnav) {
        Xy fix = plane.place(leg.fix().position().orElseThrow());
        double altitudeM = leg.limits().floorM();
        if (Double.isNaN(altitudeM)) {
            return List.of(Clearance.unknown(
                    name,
                    disc(fix, Optional.of(HoldingPattern.ELEVEN)),
                    Doubts.missing("no altitude is given for " + name)));
        }
        Optional<HoldingPattern> least = HoldingPattern.at(altitudeM);
        Optional<HoldingPattern> most = rnav ? least : least.flatMap(HoldingPattern::larger);
        Patch anywhere = Clearance.INITIAL.level(name, disc(fix, most), altitudeM);
        int turn = leg.steering().turn();
        if (Double.isNaN(leg.steering().courseDeg())
                || turn == 0
                || !leg.fault().isEmpty()) {
            String cause = leg.fault().isEmpty() ? "its true course or its side is not known" : leg.fault();
            return List.of(anywhere.with(Patch.Force.POSSIBLE, Doubts.missing(name + " cannot be drawn: " + cause)));
        }
        Line outbound = Line.towards(fix, plane.gridDeg(fix, leg.steering().courseDeg() + 180), 0);
        List<Patch> patches = new ArrayList<>(
                least.orElse(HoldingPattern.ELEVEN).swath(outbound, turn).under(name, altitudeM, Clearance.INITIAL));
        if (most.isEmpty()) {
            patches.add(
                    anywhere.with(Patch.Force.POSSIBLE, Doubts.missing("the pattern of so high a hold is not known")));
        } else if (!rnav) {
            patches.addAll(Clearance.possible(
                    most.get().swath(outbound, turn).under(name, altitudeM, Clearance.INITIAL), LARGER));
        }
        return patches;
    }

    private static Outline disc(Xy fix, Optional<HoldingPattern> pattern) {
        return Bounds.disc(
                fix, pattern.map(own -> own.reachM() + 2 * NAUTICAL_MILE_M).orElse(LARGEST_M));
    }
}
