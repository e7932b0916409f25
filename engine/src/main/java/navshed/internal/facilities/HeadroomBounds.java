package navshed.internal.facilities;

import navshed.internal.ceiling.CeilingBounds;

/**
 * Bounds on the headroom under some patches, over a box and on all its ground. Higher ground never has more headroom.
 */
final class HeadroomBounds {
    private final double lowGroundM;
    private final double highGroundM;

    // Under all patches, and under just those that surely bind.
    private double leastM = Double.POSITIVE_INFINITY;
    private double mostM = Double.POSITIVE_INFINITY;
    private double leastSureM = Double.POSITIVE_INFINITY;
    private double mostSureM = Double.POSITIVE_INFINITY;

    /** Under those that may be only a lower bound. */
    private double leastUnsureM = Double.POSITIVE_INFINITY;

    HeadroomBounds(double lowGroundM, double highGroundM) {
        this.lowGroundM = lowGroundM;
        this.highGroundM = highGroundM;
    }

    void add(NearPatches near, SightReader.Bounds sights) {
        near.covering().forEach(patch -> add(patch, true, near, sights));
        near.touching().forEach(patch -> add(patch, false, near, sights));
    }

    private void add(Patch patch, boolean covers, NearPatches near, SightReader.Bounds sights) {
        double eastM = near.centre().x();
        double northM = near.centre().y();
        double riseM = patch.steepest() * near.radiusM();
        double lowM =
                sights.least().headroomM(patch.level().elevationM(eastM, northM, highGroundM) - riseM, highGroundM);
        double highM = covers
                ? sights.most().headroomM(patch.level().elevationM(eastM, northM, lowGroundM) + riseM, lowGroundM)
                : Double.POSITIVE_INFINITY;
        leastM = Math.min(leastM, lowM);
        mostM = Math.min(mostM, highM);
        if (patch.isSure(eastM, northM, lowGroundM, sights.least())) {
            leastSureM = Math.min(leastSureM, lowM);
        }
        if (patch.isSure(eastM, northM, lowGroundM, sights.most())) {
            mostSureM = Math.min(mostSureM, highM);
        } else {
            leastUnsureM = Math.min(leastUnsureM, lowM);
        }
    }

    /** As a ceiling over ground between two elevations, which is blind where it leaves this height unknown. */
    CeilingBounds forHeight(double heightM, double lowM, double highM) {
        boolean allBlind = heightM > mostM && heightM < leastSureM;
        if (heightM > mostSureM || heightM < leastUnsureM) {
            return sure(lowM, highM);
        }
        return new CeilingBounds(highM + leastM, lowM + mostM, true, allBlind);
    }

    /** The same with only what surely binds. */
    CeilingBounds sure(double lowM, double highM) {
        return new CeilingBounds(highM + leastSureM, lowM + mostSureM, false, false);
    }
}
