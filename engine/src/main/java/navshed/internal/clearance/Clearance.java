package navshed.internal.clearance;

import static navshed.internal.units.Quantities.FOOT_M;

import java.util.List;
import java.util.Optional;
import navshed.internal.base.Doubts;
import navshed.internal.facilities.Outline;
import navshed.internal.facilities.Patch;
import navshed.internal.facilities.ProtectedAltitude;

/**
 * The required obstacle clearance under a published altitude, in feet.
 *
 * @param innerFt at the inner edge of a secondary area
 * @param outerFt at its outer edge; NaN if it rises at 7:1 instead
 * @param stepFt such altitudes are published in multiples of this
 */
record Clearance(double primaryFt, double innerFt, double outerFt, double stepFt) {
    /** 1,000 ft, where the altitude is rounded to the nearest 100. */
    static final Clearance EN_ROUTE = new Clearance(951, 451, -49, 100);

    static final Clearance INITIAL = new Clearance(1000, 500, 0, 100);
    static final Clearance INTERMEDIATE = new Clearance(500, 500, 0, 100);
    static final Clearance FINAL = new Clearance(250, 250, 0, 20);
    static final Clearance FINAL_WITH_NO_FIX = new Clearance(300, 300, 0, 20);
    static final Clearance LOCALIZER_FINAL = new Clearance(250, 250, Double.NaN, 20);
    static final Clearance CIRCLING = new Clearance(300, 0, 0, 20);

    /** Many turbines stand exactly at a ceiling, and must not fail on the rounding of feet to metres. */
    private static final double ROUNDING_M = 1e-6;

    /** The ceiling that lies so many feet under an altitude. */
    static double underM(double altitudeM, double clearanceFt) {
        return altitudeM - clearanceFt * FOOT_M + ROUNDING_M;
    }

    /** The ceiling of a primary area. */
    Patch level(String name, Outline outline, double altitudeM) {
        double ceilingM = underM(altitudeM, primaryFt);
        return patch(name, outline, (east, north, ground) -> ceilingM, 0, altitudeM);
    }

    Patch patch(String name, Outline outline, Patch.Level level, double steepest, double altitudeM) {
        return new Patch(
                name,
                outline,
                level,
                steepest,
                Patch.Force.BINDING,
                Doubts.NONE,
                Optional.of(new ProtectedAltitude(altitudeM, stepFt * FOOT_M)));
    }

    /** Ground over which the altitude is not known at all, so that nothing on it can pass. */
    static Patch unknown(String name, Outline outline, Doubts why) {
        return new Patch(name, outline, (east, north, ground) -> ground, 0, Patch.Force.POSSIBLE, why);
    }

    /** The same surface under an altitude that is only the least that the published one could be. */
    static Patch atLeast(Patch patch, Doubts why) {
        return new Patch(
                patch.name(),
                patch.outline(),
                patch.level(),
                patch.steepest(),
                Patch.Force.POSSIBLE,
                why.and(patch.doubts()));
    }

    static List<Patch> possible(List<Patch> patches, Doubts why) {
        return patches.stream()
                .map(patch -> patch.with(Patch.Force.POSSIBLE, why.and(patch.doubts())))
                .toList();
    }
}
